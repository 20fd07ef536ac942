package org.idastar.engine.internal.tiles;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import org.idastar.engine.internal.expression.Expression;
import org.idastar.engine.internal.search.Expander;
import org.idastar.engine.internal.search.Kernel;
import org.idastar.engine.internal.search.SearchTree;

/**
 * Search with Manhattan distance on up to 16 cells, without a branch that depends on the data.
 *
 * <p>A node is two words. The first holds the tile at each cell, four bits each. The second holds, from the top: the
 * slack (threshold - g - h, 24 bits, signed), the parent (32 bits) and the context (8 bits; see {@link Steps}). Every
 * child is written, and the end of the stack moves past it only if its slack is not negative.
 */
final class ManhattanKernel extends Kernel {
    private static final int CHUNK = 512;
    private static final int SLACK_SHIFT = 40;
    private static final int STEPS = 256;

    /** Longs for each step: the moving tile's shift, what swaps it with the blank, and the context's step count. */
    private static final int SHIFT = 16;

    private static final int SWAP = 17;
    private static final int COUNT = 18;
    private static final int STEP_LONGS = 32;

    /** For each step, first what each tile that it might move adds to the second word. */
    private final long[] steps;

    private long[] nodes = new long[0];

    private ManhattanKernel(SearchTree tree, long[] steps) {
        super(tree, CHUNK);
        this.steps = steps;
    }

    static Optional<Supplier<Kernel>> source(Tiles domain, SearchTree tree) {
        if (domain.board().cells() > 16
                || !(tree.heuristic().expression() instanceof Expression.Formula formula
                        && formula.function() instanceof Manhattan manhattan)) {
            return Optional.empty();
        }
        Steps layout = new Steps(domain.board());
        long[] steps = new long[STEPS * STEP_LONGS];
        for (int step = 0; step < 16 * domain.board().cells(); step++) {
            int blank = step / 16;
            int context = layout.contextAfter(step);
            for (int tile = 0; tile < domain.board().cells(); tile++) {
                long loss = layout.exists(step)
                        ? 1 + manhattan.distance(tile, blank) - manhattan.distance(tile, context / 4)
                        : 2 * SearchTree.MAX_THRESHOLD;
                steps[step * STEP_LONGS + tile] = (-loss << SLACK_SHIFT) | context;
            }
            steps[step * STEP_LONGS + SHIFT] = context & ~3;
            steps[step * STEP_LONGS + SWAP] = 1L << (4 * blank) | 1L << (context & ~3);
            steps[step * STEP_LONGS + COUNT] = layout.count(step / 4);
        }
        return Optional.of(() -> new ManhattanKernel(tree, steps));
    }

    @Override
    protected void reserve(int capacity) {
        nodes = Arrays.copyOf(nodes, 2 * capacity);
    }

    @Override
    protected void load(int node, Expander children, int child) {
        byte[] state = children.state(child);
        long board = 0;
        for (int cell = 0; cell < state.length - 1; cell++) {
            board |= (long) state[cell] << (4 * cell);
        }
        int slack = threshold() - children.g(child) - children.h(child);
        nodes[2 * node] = board;
        nodes[2 * node + 1] = (long) slack << SLACK_SHIFT | Steps.context(state, children.move(child));
        // A move raises f by 0 or 2, and no path ends, so some node below is cut off at just this value.
        cutOff(threshold() + 2 - slack % 2);
    }

    @Override
    protected int expand(int from, int to, int end, int depth) {
        long[] stack = nodes;
        long[] table = steps;
        int out = 2 * end;
        long generated = 0;
        for (int node = from; node < to; node++) {
            long board = stack[2 * node];
            long word = stack[2 * node + 1];
            long inherited = (word & (-1L << SLACK_SHIFT)) | (long) node << 8;
            int at = ((int) word & 63) * 4 * STEP_LONGS;
            generated += table[at + COUNT];
            out = child(stack, out, table, at, board, inherited);
            out = child(stack, out, table, at + STEP_LONGS, board, inherited);
            out = child(stack, out, table, at + 2 * STEP_LONGS, board, inherited);
        }
        addGenerated(generated);
        return out / 2;
    }

    private static int child(long[] stack, int out, long[] table, int at, long board, long inherited) {
        long tile = (board >>> table[at + SHIFT]) & 15;
        long word = inherited + table[at + (int) tile];
        stack[out] = board ^ (tile * table[at + SWAP]);
        stack[out + 1] = word;
        return out + 2 + 2 * (int) (word >> 63);
    }

    @Override
    protected int parentOf(int node) {
        return (int) (nodes[2 * node + 1] >>> 8);
    }

    @Override
    protected int moveOf(int node) {
        return (int) nodes[2 * node + 1] & 3;
    }
}
