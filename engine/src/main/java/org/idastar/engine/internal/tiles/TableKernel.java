package org.idastar.engine.internal.tiles;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import org.idastar.engine.internal.expression.Expression;
import org.idastar.engine.internal.search.Expander;
import org.idastar.engine.internal.search.Kernel;
import org.idastar.engine.internal.search.SearchTree;
import org.idastar.store.internal.Region;

/**
 * Search with one {@code pdb(...)} table, on abstract states alone: nothing is ranked, and no branch depends on the
 * data. A chunk's children are listed first and their entries read afterwards, so that the reads overlap.
 *
 * <p>A node is two words: its block and permutation, 32 bits each; then its parent and its context (see {@link Steps}).
 */
final class TableKernel extends Kernel {
    private static final int CHUNK = 512;

    /** Beyond this many blocks, the table of vertical moves would need wider entries. */
    private static final int MAX_BLOCKS = 1 << 24;

    private final Layout layout;
    private long[] nodes = new long[0];

    /**
     * What all threads share.
     *
     * @param vertical for each block, going up and then down: the next block, and below it 8 bits of rotation number
     * @param open for each context, a bit for each move that may follow
     */
    @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
    private record Layout(
            TileSpace space,
            Region entries,
            int blockSize,
            int width,
            int[] vertical,
            Rotation[] rotations,
            byte[] open) {}

    private TableKernel(SearchTree tree, Layout layout) {
        super(tree, CHUNK);
        this.layout = layout;
    }

    static Optional<Supplier<Kernel>> source(SearchTree tree) {
        if (!(tree.heuristic().expression() instanceof Expression.Lookup lookup
                        && lookup.table() instanceof TileTable table)
                || table.space().blocks().count() > MAX_BLOCKS) {
            return Optional.empty();
        }
        TileBlocks blocks = table.space().blocks();
        int[] vertical = new int[2 * blocks.count()];
        for (int i = 0; i < vertical.length; i++) {
            int move = i % 2 == 0 ? Board.UP : Board.DOWN;
            int next = blocks.blockAfter(i / 2, move);
            vertical[i] = next < 0 ? 0 : next << 8 | blocks.rotationNumber(i / 2, move);
        }
        Board board = table.space().domain().board();
        Steps steps = new Steps(board);
        byte[] open = new byte[Steps.CONTEXTS];
        for (int step = 0; step < 16 * board.cells(); step++) {
            open[step / 4] |= (byte) (steps.exists(step) ? 1 << (steps.contextAfter(step) % 4) : 0);
        }
        Layout layout = new Layout(
                table.space(),
                tree.heuristic().table(table).body(),
                blocks.blockSize(),
                board.width(),
                vertical,
                blocks.rotations(),
                open);
        return Optional.of(() -> new TableKernel(tree, layout));
    }

    @Override
    protected void reserve(int capacity) {
        nodes = Arrays.copyOf(nodes, 2 * capacity);
    }

    @Override
    protected void load(int node, Expander children, int child) {
        long index = layout.space().index(children.state(child));
        nodes[2 * node] = (index / layout.blockSize()) << 32 | index % layout.blockSize();
        nodes[2 * node + 1] = Steps.context(children.state(child), children.move(child));
        // As with Manhattan distance, f rises by 0 or 2.
        cutOff(threshold() + 2 - (threshold() - children.g(child) - children.h(child)) % 2);
    }

    @Override
    protected int expand(int from, int to, int end, int depth) {
        int listed = list(from, to, end);
        addGenerated(listed - end);
        return keep(end, listed, threshold() - depth - 1);
    }

    private int list(int from, int to, int end) {
        long[] stack = nodes;
        int[] vertical = layout.vertical();
        Rotation[] rotations = layout.rotations();
        int row = 4 * layout.width();
        int out = 2 * end;
        for (int node = from; node < to; node++) {
            long place = stack[2 * node];
            int context = (int) stack[2 * node + 1];
            int open = layout.open()[context];
            long link = (long) node << 32 | (context & ~3);
            int up = vertical[2 * (int) (place >>> 32)];
            int down = vertical[2 * (int) (place >>> 32) + 1];
            stack[out] = (long) (up >>> 8) << 32 | rotations[up & 255].apply((int) place);
            stack[out + 1] = link - row + Board.UP;
            out += (open & 1) << 1;
            stack[out] = place - (1L << 32);
            stack[out + 1] = link - 4 + Board.LEFT;
            out += open & 2;
            stack[out] = place + (1L << 32);
            stack[out + 1] = link + 4 + Board.RIGHT;
            out += (open & 4) >> 1;
            stack[out] = (long) (down >>> 8) << 32 | rotations[down & 255].apply((int) place);
            stack[out + 1] = link + row + Board.DOWN;
            out += (open & 8) >> 2;
        }
        return out / 2;
    }

    private int keep(int from, int to, int highest) {
        long[] stack = nodes;
        Region entries = layout.entries();
        long blockSize = layout.blockSize();
        int out = 2 * from;
        for (int node = from; node < to; node++) {
            long place = stack[2 * node];
            stack[out] = place;
            stack[out + 1] = stack[2 * node + 1];
            out += 2 + 2 * ((highest - entries.getByte((place >>> 32) * blockSize + (int) place)) >> 31);
        }
        return out / 2;
    }

    @Override
    protected int parentOf(int node) {
        return (int) (nodes[2 * node + 1] >>> 32);
    }

    @Override
    protected int moveOf(int node) {
        return (int) nodes[2 * node + 1] & 3;
    }
}
