package org.idastar.harness.internal.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.idastar.engine.AbstractSpace;
import org.idastar.engine.Domain;
import org.idastar.engine.Draws;
import org.idastar.engine.Heuristic;
import org.idastar.engine.internal.expression.Expression;
import org.idastar.engine.internal.expression.OpenHeuristic;
import org.idastar.engine.internal.expression.Vocabulary;
import org.idastar.engine.internal.search.SearchTree;
import org.idastar.store.internal.TableStore;

/**
 * A small random domain whose states are numbers, with random costs, random move pruning and a heuristic of random
 * values. Counts do not need the heuristic to be admissible.
 */
public final class RandomGraph implements Domain, Vocabulary, AbstractSpace, Heuristic {
    /** Which moves cost nothing. */
    public enum FreeMoves {
        NONE,
        WITHOUT_CYCLES,
        WITH_CYCLES
    }

    private static final int ABSENT = -1;

    private final int states;
    private final int[][] next;
    private final int[] costs;
    private final int[] values;
    private final boolean[][] pruned;
    private final boolean reversible;

    /** Unless free moves must have no cycle, moves come in pairs that undo each other. */
    public RandomGraph(Random random, FreeMoves free) {
        states = 3 + random.nextInt(100);
        reversible = free != FreeMoves.WITHOUT_CYCLES;
        next = new int[2 * (2 + random.nextInt(2))][states];
        costs = new int[next.length];
        pruned = new boolean[next.length][next.length];
        values = random.ints(states, 0, 5).toArray();
        for (int move = 0; move < next.length; move += 2) {
            costs[move] = move == 0 && free != FreeMoves.NONE ? 0 : 1 + random.nextInt(3);
            costs[move + 1] = reversible ? costs[move] : 1 + random.nextInt(3);
            Arrays.fill(next[move], ABSENT);
            Arrays.fill(next[move + 1], ABSENT);
            List<Integer> targets =
                    new ArrayList<>(IntStream.range(0, states).boxed().toList());
            Collections.shuffle(targets, random);
            for (int from = 0; from < states; from++) {
                int to = targets.get(from);
                if (random.nextInt(4) > 0 && (reversible || costs[move] > 0 || to > from)) {
                    next[move][from] = to;
                    next[move + 1][to] = from;
                }
            }
        }
        for (boolean[] row : pruned) {
            row[random.nextInt(row.length)] = true;
            row[random.nextInt(row.length)] = true;
        }
        if (free == FreeMoves.WITH_CYCLES) {
            // Free paths must not branch, or a handful of states would have millions of them.
            pruned[0][1] = true;
            pruned[1][0] = true;
        }
    }

    public SearchTree tree(boolean bpmx, TableStore store) {
        return new SearchTree(OpenHeuristic.open(this, new Expression.Formula(this), store), bpmx, 1);
    }

    @Override
    public String name() {
        return "graph";
    }

    @Override
    public byte[] goal() {
        return new byte[1];
    }

    @Override
    public int moveCount() {
        return next.length;
    }

    @Override
    public boolean applies(byte[] state, int move) {
        return next[move][state[0]] != ABSENT;
    }

    @Override
    public void apply(byte[] state, int move) {
        state[0] = (byte) next[move][state[0]];
    }

    @Override
    public int inverse(int move) {
        return reversible ? move ^ 1 : NO_MOVE;
    }

    @Override
    public boolean mayFollow(int lastMove, int move) {
        return !pruned[lastMove][move];
    }

    @Override
    public int cost(int move) {
        return costs[move];
    }

    @Override
    public void randomState(Draws random, byte[] state) {
        state[0] = (byte) random.nextInt(states);
    }

    @Override
    public int value(byte[] state) {
        return values[state[0]];
    }

    @Override
    public Optional<AbstractSpace> wholeSpace() {
        return Optional.of(this);
    }

    @Override
    public Domain domain() {
        return this;
    }

    @Override
    public String pattern() {
        return "graph";
    }

    @Override
    public long size() {
        return states;
    }

    @Override
    public long index(byte[] state) {
        return state[0];
    }

    @Override
    public void state(long index, byte[] state) {
        state[0] = (byte) index;
    }
}
