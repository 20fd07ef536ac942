package org.idastar.engine.internal.tiles;

import java.util.Optional;
import java.util.function.Supplier;
import org.idastar.engine.internal.expression.Expression;
import org.idastar.engine.internal.search.Expander;
import org.idastar.engine.internal.search.Kernel;
import org.idastar.engine.internal.search.SearchTree;
import org.idastar.store.internal.OwnedMemory;
import org.idastar.store.internal.Region;

/**
 * Search with one {@code pdb(...)} table, on abstract states alone: nothing is ranked, and no branch depends on the
 * data. A chunk's children are listed first and their entries read afterwards, so that the reads overlap.
 *
 * <p>A node is one word. From the top: its parent (21 bits), its context (7 bits; see {@link Steps}) and its index in
 * the table (36 bits).
 */
final class TableKernel extends Kernel {
    private static final int CHUNK = 512;
    private static final int CONTEXT_SHIFT = 36;
    private static final int PARENT_SHIFT = 43;
    private static final long INDEX_MASK = (1L << CONTEXT_SHIFT) - 1;

    /** A vertical move's change of block has 24 bits, with its sign, above 8 of rotation number. */
    private static final int MAX_BLOCKS = 1 << 23;

    /** The shared memory starts with a row for each context: what each move adds to a node, then 8 where it may be made. */
    private static final int ROW_BYTES = 64;

    private static final int OPEN = 32;

    /** Then come the rotations, and last the vertical moves, up and down for each block. */
    private static final int ROTATIONS = Steps.CONTEXTS * ROW_BYTES;

    private final TileSpace space;
    private final Region entries;
    private final OwnedMemory moves;
    private final long verticalMoves;
    private final long blockSize;
    private final long blockReciprocal;
    private OwnedMemory nodes = new OwnedMemory(0);

    private TableKernel(SearchTree tree, TileTable table, OwnedMemory moves) {
        super(tree, CHUNK);
        this.moves = moves;
        space = table.space();
        entries = tree.heuristic().table(table).body();
        verticalMoves = moves.region().sizeBytes() - 8L * space.blocks().count();
        blockSize = space.blocks().blockSize();
        blockReciprocal = Long.MAX_VALUE / blockSize + 1;
    }

    static Optional<Supplier<Kernel>> source(SearchTree tree) {
        if (!(tree.heuristic().expression() instanceof Expression.Lookup lookup
                && lookup.table() instanceof TileTable table)) {
            return Optional.empty();
        }
        TileBlocks blocks = table.space().blocks();
        long size = table.space().size();
        if (size > INDEX_MASK
                || blocks.count() > MAX_BLOCKS
                || blocks.blockSize() == 1
                || !RotationTable.isExact(size, blocks.blockSize())) {
            return Optional.empty();
        }
        OwnedMemory moves = layOutMoves(table.space().domain().board(), blocks);
        return Optional.of(() -> new TableKernel(tree, table, moves));
    }

    private static OwnedMemory layOutMoves(Board board, TileBlocks blocks) {
        long vertical = ROTATIONS + RotationTable.sizeBytes(blocks.rotations());
        OwnedMemory moves = new OwnedMemory(vertical + 8L * blocks.count());
        Region memory = moves.region();
        Steps steps = new Steps(board);
        for (int context = 0; context < 4 * board.cells(); context++) {
            for (int step = 0; step < steps.count(context); step++) {
                int after = steps.contextAfter(context, step);
                int move = after % 4;
                long sideways = move == Board.LEFT || move == Board.RIGHT ? after / 4 - context / 4 : 0;
                long at = (long) context * ROW_BYTES + 8L * move;
                memory.putLong(at, ((long) after << CONTEXT_SHIFT) + sideways * blocks.blockSize());
                memory.putLong(at + OPEN, 8);
            }
        }
        RotationTable.write(blocks.rotations(), memory, ROTATIONS);
        for (int i = 0; i < 2 * blocks.count(); i++) {
            int move = i % 2 == 0 ? Board.UP : Board.DOWN;
            int next = blocks.blockAfter(i / 2, move);
            memory.putInt(vertical + 4L * i, next < 0 ? 0 : (next - i / 2) << 8 | blocks.rotationNumber(i / 2, move));
        }
        return moves;
    }

    @Override
    protected void reserve(int capacity) {
        nodes = nodes.grownTo(8L * capacity);
    }

    @Override
    protected void load(int node, Expander children, int child) {
        long context = Steps.context(children.state(child), children.move(child));
        nodes.region().putLong(8L * node, context << CONTEXT_SHIFT | space.index(children.state(child)));
        // As with Manhattan distance, f rises by 0 or 2.
        cutOff(threshold() + 2 - (threshold() - children.g(child) - children.h(child)) % 2);
    }

    @Override
    protected int expand(int from, int to, int end, int depth) {
        long listed = list(8L * from, 8L * to, 8L * end);
        addGenerated(listed / 8 - end);
        return (int) (keep(8L * end, listed, threshold() - depth) / 8);
    }

    private long list(long from, long to, long end) {
        Region stack = nodes.region();
        Region table = moves.region();
        long out = end;
        for (long at = from; at != to; at += 8) {
            long node = stack.getLong(at);
            long index = node & INDEX_MASK;
            long row = (node >>> (CONTEXT_SHIFT - 6)) & (ROTATIONS - ROW_BYTES);
            long vertical = verticalMoves + 8 * Math.multiplyHigh(2 * index, blockReciprocal);
            long child = index + (at << (PARENT_SHIFT - 3));
            stack.putLong(out, child + table.getLong(row) + change(table, vertical, index));
            out += table.getLong(row + OPEN);
            stack.putLong(out, child + table.getLong(row + 8));
            out += table.getLong(row + OPEN + 8);
            stack.putLong(out, child + table.getLong(row + 16));
            out += table.getLong(row + OPEN + 16);
            stack.putLong(out, child + table.getLong(row + 24) + change(table, vertical + 4, index));
            out += table.getLong(row + OPEN + 24);
        }
        return out;
    }

    private long change(Region table, long verticalMove, long index) {
        long move = table.getInt(verticalMove);
        return (move >> 8) * blockSize + RotationTable.change(table, ROTATIONS, move & 255, index);
    }

    /** Keeps the nodes whose entry is below {@code bound}. */
    private long keep(long from, long to, long bound) {
        Region stack = nodes.region();
        long out = from;
        for (long at = from; at != to; at += 8) {
            long node = stack.getLong(at);
            stack.putLong(out, node);
            out += (entries.getByte(node & INDEX_MASK) - bound) >>> 63 << 3;
        }
        return out;
    }

    @Override
    protected int parentOf(int node) {
        return (int) (nodes.region().getLong(8L * node) >>> PARENT_SHIFT);
    }

    @Override
    protected int moveOf(int node) {
        return (int) (nodes.region().getLong(8L * node) >>> CONTEXT_SHIFT) & 3;
    }
}
