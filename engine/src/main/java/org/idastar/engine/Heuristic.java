package org.idastar.engine;

/** A lower bound on the cost from a state to a goal, worked out from the state alone. Any thread may call. */
public interface Heuristic {
    /** Names it in output and in stored models: change it when the values change. */
    String name();

    /** At least 0, and never more than the true cost. */
    int value(byte[] state);

    /** Whether no move lowers the value by more than its cost. When in doubt, false is safe. */
    default boolean isConsistent() {
        return false;
    }
}
