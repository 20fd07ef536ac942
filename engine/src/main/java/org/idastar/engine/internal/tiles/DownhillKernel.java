package org.idastar.engine.internal.tiles;

import java.util.Optional;
import java.util.function.Supplier;
import org.idastar.engine.internal.expression.Expression;
import org.idastar.engine.internal.search.Expander;
import org.idastar.engine.internal.search.Kernel;
import org.idastar.engine.internal.search.SearchTree;
import org.idastar.store.internal.DerivedTable;
import org.idastar.store.internal.OwnedMemory;
import org.idastar.store.internal.Region;

/**
 * Search with one {@code pdb(...)}, by a copy of it that says which moves lower h (see {@link DownhillBuilder}). Such a
 * move keeps f, and any other raises it by 2. So one read at a node decides all of its children, and only those within
 * the threshold are worked out. No branch depends on the data.
 *
 * <p>A node is one word. From the top: the low 16 bits of its parent's number, its context (7 bits; see {@link Steps}),
 * 255 plus the uphill moves that it can still afford (9 bits, the highest set if there is any), and its index (32 bits).
 */
final class DownhillKernel extends Kernel {
    private static final int CHUNK = 256;
    private static final int SPARE_SHIFT = 32;
    private static final int CONTEXT_SHIFT = 41;
    private static final int PARENT_SHIFT = 48;

    /** A tree with so many uphill moves to spare has more than 10^50 nodes: no search of it ends either way. */
    private static final int MOST_SPARE = 256;

    /**
     * There is a row for each context, for whether uphill moves are affordable, and for each set of downhill moves. It
     * holds what each child within the threshold adds to a node, and then these: in bytes, the length of those children
     * and of their notes in the list of vertical moves; and how many children there are in all.
     */
    private static final int ROW_BYTES = 64;

    private static final int CHILD_BYTES = 24;
    private static final int UP_BYTES = 32;
    private static final int DOWN_BYTES = 40;
    private static final int GENERATED = 48;

    /** The loops need one address for all: the chunk's downhill moves, the list of vertical moves, rows and nodes. */
    private static final int VERTICAL_LIST = CHUNK;

    private static final int ROWS = VERTICAL_LIST + 8 * (2 * CHUNK + 8);
    private static final int NODES = ROWS + Steps.CONTEXTS * 2 * 16 * ROW_BYTES;

    private final TileSpace space;
    private final DerivedTable downhill;
    private final VerticalMoves verticalMoves;
    private final PackedBoards boards;
    private OwnedMemory memory = new OwnedMemory(NODES);
    private boolean keepsBoards;
    private int verticalCount;

    private DownhillKernel(SearchTree tree, TileSpace space, DerivedTable downhill, VerticalMoves verticalMoves) {
        super(tree, CHUNK);
        this.space = space;
        this.downhill = downhill;
        this.verticalMoves = verticalMoves;
        boards = new PackedBoards(space.domain());
        Steps steps = new Steps(space.domain().board());
        for (int row = 0; row < 4 * space.domain().board().cells() * 2 * 16; row++) {
            writeRow(memory.region().slice(ROWS + (long) row * ROW_BYTES, ROW_BYTES), steps, row);
        }
    }

    static Optional<Supplier<Kernel>> source(SearchTree tree) {
        if (!(tree.heuristic().expression() instanceof Expression.Lookup lookup
                && lookup.table() instanceof TileTable table
                && fits(table.space()))) {
            return Optional.empty();
        }
        TileBlocks blocks = table.space().blocks();
        WholeRotations rotations = new WholeRotations(blocks);
        return tree.heuristic()
                .derived(table, new DownhillBuilder(blocks, tree.heuristic().table(table), rotations))
                .map(downhill -> {
                    VerticalMoves verticalMoves = new VerticalMoves(blocks, rotations);
                    return () -> new DownhillKernel(tree, table.space(), downhill, verticalMoves);
                });
    }

    /** From four to eight tiles, with an index of 32 bits. */
    private static boolean fits(TileSpace space) {
        long permutations = TilePattern.factorial(space.tiles().cardinality());
        return space.isConnected()
                && space.size() <= 1L << SPARE_SHIFT
                && permutations % 8 == 0
                && permutations <= WholeRotations.MAX_BLOCK_SIZE;
    }

    private void writeRow(Region row, Steps steps, int number) {
        int context = number / 32;
        boolean affordsUphill = (number & 16) != 0;
        long length = 0;
        for (int step = 0; step < steps.count(context); step++) {
            int after = steps.contextAfter(context, step);
            long uphill = ((number >>> (after % 4)) & 1) == 0 ? 1 : 0;
            if (uphill == 0 || affordsUphill) {
                long change = ((long) (after - context) << CONTEXT_SHIFT) - (uphill << SPARE_SHIFT);
                switch (after % 4) {
                    case Board.UP -> row.putLong(UP_BYTES, 8);
                    case Board.LEFT -> change -= space.blocks().blockSize();
                    case Board.RIGHT -> change += space.blocks().blockSize();
                    default -> row.putLong(DOWN_BYTES, 8);
                }
                row.putLong(length, change);
                length += 8;
            }
        }
        row.putLong(CHILD_BYTES, length);
        row.putLong(GENERATED, steps.count(context));
    }

    private static long offset(int node) {
        return NODES + 8L * node;
    }

    @Override
    protected void reserve(int capacity) {
        memory = memory.grownTo(offset(capacity));
        boards.reserve(capacity);
    }

    @Override
    protected void load(int node, Expander children, int child) {
        byte[] state = children.state(child);
        int slack = threshold() - children.g(child) - children.h(child);
        long context = Steps.context(state, children.move(child));
        long spare = 255L + Math.min(slack / 2, MOST_SPARE);
        memory.region().putLong(offset(node), context << CONTEXT_SHIFT | spare << SPARE_SHIFT | space.index(state));
        keepsBoards = stopsAtGoal() && PackedBoards.fits(space.domain().board());
        if (keepsBoards) {
            boards.load(node, state);
        }
        // A move raises f by 0 or 2, and no path ends, so some node below is cut off at just this value.
        cutOff(threshold() + 2 - slack % 2);
    }

    @Override
    protected int expand(int from, int to, int end, int depth) {
        readDownhill(from, to - from);
        int childrenEnd = listChildren(from, to - from, end);
        moveVertically();
        if (keepsBoards) {
            followBoards(end, childrenEnd);
        }
        return childrenEnd;
    }

    /** A loop that does nothing else, so that many cache misses are under way at once. */
    private void readDownhill(int first, int count) {
        Region all = memory.region();
        Region nodes = all.slice(offset(first), 8L * count);
        Region entries = downhill.body();
        for (int i = 0; i < count; i++) {
            all.putByte(i, entries.getNibble(Integer.toUnsignedLong(nodes.getInt(8L * i))));
        }
    }

    /** Writes the children as if all moved sideways, and notes those that did not. Up is first, and down last. */
    private int listChildren(int first, int count, int end) {
        Region all = memory.region();
        long from = offset(first);
        long out = offset(end);
        long noted = VERTICAL_LIST;
        long parent = (long) first << PARENT_SHIFT;
        long generated = 0;
        for (int i = 0; i < count; i++, parent += 1L << PARENT_SHIFT) {
            long node = all.getLong(from + 8L * i);
            long row = ROWS + (((node >>> (CONTEXT_SHIFT - 5)) & 0xFF0) + all.getByte(i)) * ROW_BYTES;
            long child = (node & ((1L << PARENT_SHIFT) - 1)) + parent;
            all.putLong(out, child + all.getLong(row));
            all.putLong(out + 8, child + all.getLong(row + 8));
            all.putLong(out + 16, child + all.getLong(row + 16));
            all.putLong(noted, out);
            noted += all.getLong(row + UP_BYTES);
            out += all.getLong(row + CHILD_BYTES);
            all.putLong(noted, out - 8);
            noted += all.getLong(row + DOWN_BYTES);
            generated += all.getLong(row + GENERATED);
        }
        addGenerated(generated);
        verticalCount = (int) ((noted - VERTICAL_LIST) / 8);
        return (int) ((out - NODES) / 8);
    }

    private void moveVertically() {
        Region all = memory.region();
        VerticalMoves moves = verticalMoves;
        for (int i = 0, count = verticalCount; i < count; i++) {
            long at = all.getLong(VERTICAL_LIST + 8L * i);
            long node = all.getLong(at);
            all.putInt(at, moves.indexAfter((int) node, (node >>> CONTEXT_SHIFT) & 1));
        }
    }

    private void followBoards(int from, int to) {
        for (int node = from; node < to; node++) {
            boards.follow(node, parentOf(node), contextOf(node));
        }
    }

    @Override
    protected boolean isGoal(int node) {
        return keepsBoards ? boards.isGoal(node) : super.isGoal(node);
    }

    /** A level has at most three chunks' length, so a parent is never 2^16 places before its child. */
    @Override
    protected int parentOf(int node) {
        return node - (char) (node - memory.region().getChar(offset(node) + PARENT_SHIFT / 8));
    }

    private int contextOf(int node) {
        return (int) (memory.region().getLong(offset(node)) >>> CONTEXT_SHIFT) & (Steps.CONTEXTS - 1);
    }

    @Override
    protected int moveOf(int node) {
        return contextOf(node) & 3;
    }
}
