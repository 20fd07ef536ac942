package org.idastar.engine.internal.cube;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.idastar.store.internal.Table;

/**
 * A copy of the corner table with one entry for all images of a state under {@link CornerSymmetries}: 3 MB in place
 * of 44, so that it stays in the processor's caches. Any thread may call.
 *
 * <p>Permutations fall into classes, each with one representative. A search keeps a node's corners as the image whose
 * permutation is a representative: the <em>coordinate</em> class << 16 | symmetry << 12 | twists, where the twists have
 * a digit for each of the first seven positions.
 */
final class FoldedCorners {
    private static final int PERMUTATIONS = 40_320;
    private static final int TWISTS = 2187;
    private static final int SYMMETRIES = CornerSymmetries.COUNT;

    private final CubieSpace space;
    private final CornerSymmetries symmetries = new CornerSymmetries();
    /** For each permutation: its class << 4 | a symmetry that maps it to the representative. */
    private final char[] classOf = new char[PERMUTATIONS];
    /** At class * 18 + move: {@link #classOf} the moved representative. */
    private final char[] classAfter;

    private final char[] twistsAfter = new char[TWISTS * Cube.MOVES];
    private final char[] twistsUnder = new char[TWISTS * SYMMETRIES];
    private final byte[] moveUnder = new byte[SYMMETRIES << CubeKernel.MOVE_BITS];
    private final byte[] products = new byte[SYMMETRIES * SYMMETRIES];
    /** Four bits at class * 2187 + twists. */
    private final byte[] distances;

    FoldedCorners(CubieSpace space, Table table) {
        this.space = space;
        for (int symmetry = 0; symmetry < SYMMETRIES; symmetry++) {
            for (int move = 0; move < Cube.MOVES; move++) {
                moveUnder[symmetry << CubeKernel.MOVE_BITS | move] = (byte) symmetries.move(symmetry, move);
            }
            for (int next = 0; next < SYMMETRIES; next++) {
                products[symmetry * SYMMETRIES + next] = (byte) symmetries.product(symmetry, next);
            }
        }
        tabulateTwists();
        List<byte[]> representatives = classify();
        classAfter = new char[representatives.size() * Cube.MOVES];
        distances = new byte[(representatives.size() * TWISTS + 1) / 2];
        for (int number = 0; number < representatives.size(); number++) {
            for (int move = 0; move < Cube.MOVES; move++) {
                classAfter[number * Cube.MOVES + move] = classOf[permutation(moved(representatives.get(number), move))];
            }
            copyClass(number, representatives.get(number), table);
        }
    }

    private byte[] moved(byte[] state, int move) {
        byte[] moved = state.clone();
        space.cube().apply(moved, move);
        return moved;
    }

    private int permutation(byte[] state) {
        return (int) (space.index(state) / TWISTS);
    }

    private static int twists(byte[] state) {
        int twists = 0;
        for (int at = Cube.EDGES; at < Cube.STATE_BYTES; at++) {
            twists += state[at] % 3 * CubieGroup.power(3, state[at] / 3);
        }
        return twists % TWISTS;
    }

    private void tabulateTwists() {
        byte[] state = space.cube().goal();
        byte[] image = space.cube().goal();
        long solved = space.index(state);
        for (int twists = 0; twists < TWISTS; twists++) {
            space.place(solved + twists, state);
            for (int move = 0; move < Cube.MOVES; move++) {
                twistsAfter[twists * Cube.MOVES + move] = (char) twists(moved(state, move));
            }
            for (int symmetry = 0; symmetry < SYMMETRIES; symmetry++) {
                symmetries.apply(symmetry, state, image);
                twistsUnder[twists * SYMMETRIES + symmetry] = (char) twists(image);
            }
        }
    }

    /** Fills {@link #classOf} and returns the representatives, untwisted. */
    private List<byte[]> classify() {
        List<byte[]> representatives = new ArrayList<>();
        BitSet known = new BitSet();
        byte[] image = space.cube().goal();
        for (int first = 0; first < PERMUTATIONS; first = known.nextClearBit(first)) {
            byte[] state = space.cube().goal();
            space.place((long) first * TWISTS, state);
            for (int symmetry = 0; symmetry < SYMMETRIES; symmetry++) {
                symmetries.apply(symmetry, state, image);
                int back = 0;
                while (products[symmetry * SYMMETRIES + back] != 0) {
                    back++;
                }
                int permutation = permutation(image);
                classOf[permutation] = (char) (representatives.size() << 4 | back);
                known.set(permutation);
            }
            representatives.add(state);
        }
        return representatives;
    }

    /** The stored table has a digit for each cubie, not each position; both numbers are built up a digit at a time. */
    private void copyClass(int number, byte[] representative, Table table) {
        int[] weights = new int[Cube.CORNERS];
        for (int corner = 0; corner < Cube.CORNERS; corner++) {
            weights[representative[Cube.EDGES + corner] / 3] = CubieGroup.power(3, corner) % TWISTS;
        }
        // Each holds the stored number of the twists so far, times 16, plus the sum of their digits.
        int[] stored = new int[TWISTS];
        for (int position = 0, filled = 1; filled < TWISTS; position++, filled *= 3) {
            for (int twists = filled; twists < 3 * filled; twists++) {
                stored[twists] = stored[twists - filled] + (weights[position] << 4) + 1;
            }
        }
        long row = space.index(representative);
        for (int twists = 0; twists < TWISTS; twists++) {
            int lastTwist = 2 * (stored[twists] & 15) % 3;
            int distance = table.get(row + (stored[twists] >> 4) + (long) lastTwist * weights[Cube.CORNERS - 1]);
            int entry = number * TWISTS + twists;
            distances[entry >> 1] |= (byte) (distance << ((entry & 1) << 2));
        }
    }

    int coordinate(byte[] state) {
        int folded = classOf[permutation(state)];
        return folded << 12 | twistsUnder[twists(state) * SYMMETRIES + (folded & 15)];
    }

    int after(int coordinate, int move) {
        int symmetry = (coordinate >>> 12) & 15;
        int turned = moveUnder[symmetry << CubeKernel.MOVE_BITS | move];
        int folded = classAfter[(coordinate >>> 16) * Cube.MOVES + turned];
        int twists = twistsUnder[twistsAfter[(coordinate & 0xFFF) * Cube.MOVES + turned] * SYMMETRIES + (folded & 15)];
        return (folded >>> 4) << 16 | products[symmetry * SYMMETRIES + (folded & 15)] << 12 | twists;
    }

    /** Writes the distance of each listed child, given each node's coordinate. */
    void read(int[] coordinates, int[] children, int count, long[] entries, int[] values) {
        for (int i = 0; i < count; i++) {
            long child = children[i];
            long coordinate = Unchecked.get(coordinates, child >>> CubeKernel.MOVE_BITS);
            long move = Unchecked.get(moveUnder, ((coordinate >>> 7) & 0x1E0) | (child & CubeKernel.MOVE_MASK));
            long folded = Unchecked.get(classAfter, (coordinate >>> 16) * Cube.MOVES + move);
            long twists = Unchecked.get(twistsAfter, (coordinate & 0xFFF) * Cube.MOVES + move);
            entries[i] = (folded >>> 4) * TWISTS + Unchecked.get(twistsUnder, twists * SYMMETRIES + (folded & 15));
        }
        for (int i = 0; i < count; i++) {
            long entry = entries[i];
            values[i] = (Unchecked.get(distances, entry >>> 1) >>> (((int) entry & 1) << 2)) & 15;
        }
    }
}
