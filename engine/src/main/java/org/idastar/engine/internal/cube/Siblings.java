package org.idastar.engine.internal.cube;

import java.util.Arrays;

/** Ranks the edges of each parent's image once, and steps from there to its children. Any thread may call. */
final class Siblings {
    private final Ranking ranking;
    private final PlacementMoves moves;
    private final int[] shifts;
    private final long[] terms;
    private final byte[] moveInImage = new byte[Cube.MOVES];

    Siblings(CubieSpace space, Symmetry symmetry) {
        ranking = space.ranking();
        moves = space.moves();
        shifts = new int[space.cubieCount()];
        terms = new long[shifts.length << PackedEdges.BITS];
        for (int i = 0; i < shifts.length; i++) {
            shifts[i] = symmetry.source(space.byteOf(i)) * PackedEdges.BITS;
            for (int location = 0; location < CubieKind.LOCATIONS; location++) {
                terms[i << PackedEdges.BITS | location] = space.term(i, symmetry.image(space.byteOf(i), location));
            }
        }
        for (int move = 0; move < Cube.MOVES; move++) {
            moveInImage[move] = (byte) symmetry.rotation().move(move);
        }
    }

    /** Writes the entry of each listed child. */
    void rank(Nodes nodes) {
        long[] ranks = nodes.ranks;
        long[] words = nodes.edges;
        Arrays.fill(ranks, nodes.from, nodes.to, 0);
        for (int i = 0; i < shifts.length; i++) {
            int shift = shifts[i];
            long row = (long) i << PackedEdges.BITS;
            for (int node = nodes.from, to = nodes.to; node < to; node++) {
                ranks[node] += Unchecked.get(terms, row + ((words[node] >>> shift) & PackedEdges.MASK));
            }
        }
        // Each group's key gives way to its placement, and the orientation stays above them.
        for (int node = nodes.from, to = nodes.to; node < to; node++) {
            int keys = (int) ranks[node];
            ranks[node] ^=
                    keys ^ (ranking.second.placement(keys >>> 16) << 16 | ranking.first.placement(keys & 0xFFFF));
        }
        step(ranks, nodes.children, nodes.count, nodes.entries);
    }

    private void step(long[] ranks, int[] children, int count, long[] entries) {
        long orientations = ranking.orientations;
        for (int i = 0; i < count; i++) {
            long child = children[i];
            long rank = Unchecked.get(ranks, child >>> CubeKernel.MOVE_BITS);
            long effect = moves.effect(
                    rank & 0xFFFF, (rank >>> 16) & 0xFFFF, Unchecked.get(moveInImage, child & CubeKernel.MOVE_MASK));
            entries[i] = moves.placement(effect) * orientations + ((effect ^ rank) >>> 32);
        }
    }
}
