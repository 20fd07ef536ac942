package org.idastar.engine;

/**
 * A domain seen with less detail: each state has an index, and states with one index have the same moves, which lead
 * to the same indices. A pattern database holds each index's distance to a goal's. Any thread may call.
 */
public interface AbstractSpace {
    /** The domain that is abstracted. */
    Domain domain();

    /** What is told apart, such as {@code pdb(1-8)}. Names the space in stored files. */
    String pattern();

    /** One more than the largest index. Indices that no state reaches are allowed. */
    long size();

    /** The index of {@code state}. */
    long index(byte[] state);

    /** Overwrites {@code state} with some state that has this index; it need not be able to reach a goal. */
    void state(long index, byte[] state);

    /** The indices of all goals. */
    default long[] goals() {
        return new long[] {index(domain().goal())};
    }

    /** A new cursor. This one works through whole states, and finds predecessors by inverse moves. */
    default Cursor cursor() {
        return new StateCursor(this);
    }

    /** Lists the neighbours of abstract states, without move pruning, for one thread. */
    interface Cursor {
        /** Visits each move that applies at {@code index}, in rising order, with the index that it leads to. */
        void successors(long index, Neighbours visitor);

        /** Visits each move that leads to {@code index}, with the index that it is made from. */
        void predecessors(long index, Neighbours visitor);
    }

    /** Hears of one neighbour at a time. It must not use the cursor that is calling it. */
    interface Neighbours {
        /** Hears of the abstract state at the other end of {@code move}. */
        void visit(int move, long index);
    }
}
