package org.idastar.engine.internal.expression;

import org.idastar.engine.Draws;

/** Works out one expression's values, for one thread. */
public interface Evaluator {
    /** The value where a table shows that no goal can be reached. Sums of a few of these still fit an int. */
    int DEAD_END = 1 << 24;

    /** Each operand has a draw of its own, so that two {@code random} lookups of one node are independent. */
    static long drawOf(int operand, long draw) {
        return Draws.hash(~draw, operand);
    }

    /** The value of a node with this state and draw; only {@code random} reads the draw. */
    int value(byte[] state, long draw);

    /**
     * Writes the value of each table and formula in the tree, consulted or not, into {@code parts} from {@code at} on,
     * in the order of the text. Returns the place after the last.
     */
    default int parts(byte[] state, long draw, int[] parts, int at) {
        parts[at] = value(state, draw);
        return at + 1;
    }
}
