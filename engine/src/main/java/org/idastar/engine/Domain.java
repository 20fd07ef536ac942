package org.idastar.engine;

import java.util.Arrays;
import java.util.StringJoiner;

/**
 * A state space. A state is an array of {@link #stateBytes} bytes, and equal states have equal bytes. Moves are
 * numbered from 0, and search tries them in rising order. Any thread may call any method.
 */
public interface Domain {
    /** Stands for the move before the start, and for an inverse that does not exist. */
    int NO_MOVE = -1;

    /** Names the state space in stored files: change it when the moves change. */
    String name();

    /** A goal state, as a new array. */
    byte[] goal();

    /** How many moves there are, whether or not they apply to a given state. */
    int moveCount();

    /** Changes {@code state} by a move that applies to it. */
    void apply(byte[] state, int move);

    /** The move that always undoes {@code move} at the same cost, or {@link #NO_MOVE}. */
    int inverse(int move);

    /** Overwrites {@code state} with a random state from which a goal can be reached, using {@code random} alone. */
    void randomState(Draws random, byte[] state);

    /** Whether {@link #randomState} gives every such state the same odds. */
    default boolean drawsUniformly() {
        return true;
    }

    /** The length of every state's array. */
    default int stateBytes() {
        return goal().length;
    }

    /** Whether search may stop at {@code state}. */
    default boolean isGoal(byte[] state) {
        return Arrays.equals(state, goal());
    }

    /** Whether {@code move} can be made in {@code state}. */
    default boolean applies(byte[] state, int move) {
        return true;
    }

    /** Move pruning: whether search tries {@code move} straight after {@code lastMove}, which is a real move. */
    default boolean mayFollow(int lastMove, int move) {
        return move != inverse(lastMove);
    }

    /**
     * Writes the moves that apply to {@code state} and may follow {@code lastMove} into {@code moves}, in rising order,
     * and returns their number. With {@link #NO_MOVE}, nothing is pruned.
     */
    default int moves(byte[] state, int lastMove, int[] moves) {
        int count = 0;
        for (int move = 0, end = moveCount(); move < end; move++) {
            if (applies(state, move) && (lastMove == NO_MOVE || mayFollow(lastMove, move))) {
                moves[count++] = move;
            }
        }
        return count;
    }

    /** What a move costs: a whole number, 0 or more. */
    default int cost(int move) {
        return 1;
    }

    /** How many types of state there are. */
    default int typeCount() {
        return 1;
    }

    /** A state's type, from 0. Predictors take states of one type to branch alike. */
    default int type(byte[] state) {
        return 0;
    }

    /** A move as a solution prints it. */
    default String moveName(int move) {
        return Integer.toString(move);
    }

    /** A state as one line of text. */
    default String format(byte[] state) {
        StringJoiner text = new StringJoiner(" ");
        for (byte value : state) {
            text.add(Integer.toString(Byte.toUnsignedInt(value)));
        }
        return text.toString();
    }
}
