package org.idastar.store;

/** Hears how long work is going. Any thread may call. */
public interface Progress {
    /** Ignores everything. */
    Progress SILENT = new Progress() {};

    /** A line for the user, such as the size of a table about to be built. */
    default void notice(String message) {}

    /** Starts a piece of work of {@code total} steps; 0 where the number is unknown. */
    default Task begin(String name, long total) {
        return steps -> {};
    }

    /** One piece of work. Closing ends it, finished or not. */
    interface Task extends AutoCloseable {
        /** Reports that so many more steps are done. */
        void advance(long steps);

        @Override
        default void close() {}
    }
}
