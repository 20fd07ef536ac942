package org.idastar.harness.internal.exact;

import org.idastar.engine.internal.tiles.Rotation;
import org.idastar.engine.internal.tiles.TileBlocks;
import org.idastar.store.internal.Region;
import org.idastar.store.internal.Table;

/**
 * The tile counter's inner loops: one block of one level at a time, summed in an array that fits the cache. For one
 * thread. A level lists its entries as words: a count in the high bits over a permutation in the low 19.
 */
final class BlockSums {
    /** With more, the array of sums outgrows the cache and a permutation its bits. */
    static final int MAX_TILES = 9;

    static final int PERMUTATION_BITS = 19;
    static final int COUNT_BITS = 63 - PERMUTATION_BITS;
    private static final int PERMUTATION_MASK = (1 << PERMUTATION_BITS) - 1;

    private final TileBlocks blocks;
    private final Table table;
    private final long modulus;

    /** Eight times each permutation's sum, plus the number of its terms: zero only where nothing was added. */
    private final long[] sums;

    private final int[] touched;
    private final byte[] values;
    private int touchedCount;

    /** Whether any count has reached the modulus. */
    boolean reduced;

    /** The sum of the counts that {@link #keepWithin} last wrote. */
    long blockTotal;

    BlockSums(TileBlocks blocks, Table table, long modulus) {
        this.blocks = blocks;
        this.table = table;
        this.modulus = modulus;
        sums = new long[blocks.blockSize()];
        touched = new int[sums.length + 1];
        values = new byte[sums.length];
    }

    static int permutation(long entry) {
        return (int) entry & PERMUTATION_MASK;
    }

    /** The most entries that the block in hand can have. */
    int candidates() {
        return touchedCount;
    }

    void addOne(int permutation) {
        if (sums[permutation] == 0) {
            touched[touchedCount++] = permutation;
        }
        sums[permutation] = (sums[permutation] + 8) | 1;
    }

    /** Adds up each state's neighbours in {@code near}, less {@code factor} times its own count in {@code far}. */
    void gather(int block, BlockLists near, BlockLists far, int factor) {
        for (int move = 0; move < 4; move++) {
            int neighbour = blocks.blockAfter(block, move);
            if (neighbour >= 0) {
                Rotation back = blocks.rotation(neighbour, 3 - move);
                if (back.isIdentity()) {
                    add(near.of(neighbour));
                } else {
                    addRotated(near.of(neighbour), back);
                }
            }
        }
        subtract(far.of(block), 8L * factor);
    }

    private void add(Region list) {
        int count = touchedCount;
        for (int i = 0, end = (int) (list.sizeBytes() >>> 3); i < end; i++) {
            long entry = list.getLong(8L * i);
            count = addTo(permutation(entry), entry, count);
        }
        touchedCount = count;
    }

    private void addRotated(Region list, Rotation rotation) {
        int count = touchedCount;
        for (int i = 0, end = (int) (list.sizeBytes() >>> 3); i < end; i++) {
            long entry = list.getLong(8L * i);
            count = addTo(rotation.apply(permutation(entry)), entry, count);
        }
        touchedCount = count;
    }

    /** Whether a permutation is new cannot be predicted, so it is always listed, and the list grows without a branch. */
    private int addTo(int permutation, long entry, int count) {
        long old = sums[permutation];
        sums[permutation] = old + (entry >>> PERMUTATION_BITS << 3) + 1;
        touched[count] = permutation;
        return count + (int) ((old - 1) >>> 63);
    }

    /** A state with no neighbour in the near level is over the threshold, and is left untouched. */
    private void subtract(Region list, long factor) {
        for (int i = 0, end = (int) (list.sizeBytes() >>> 3); i < end; i++) {
            long entry = list.getLong(8L * i);
            long old = sums[permutation(entry)];
            sums[permutation(entry)] = old - ((entry >>> PERMUTATION_BITS) * factor & -old >> 63);
        }
    }

    /**
     * Ends a block of the forward pass: writes the states whose value is within the budget, and returns the bytes used.
     *
     * @param keepZeros whether a sum of zero may stand for a true count that is not
     */
    long keepWithin(int block, int budget, boolean keepZeros, Region out) {
        readValues((long) block * sums.length);
        long zeroKept = keepZeros ? 1 : 0;
        long used = 0;
        long total = 0;
        for (int i = 0; i < touchedCount; i++) {
            int permutation = touched[i];
            long within = ~((long) budget - (values[i] & 0xFF)) >> 63;
            long count = sums[permutation] >> 3 & within;
            sums[permutation] = 0;
            long kept = ((count | -count) >>> 63 | zeroKept) & within;
            if (count < 0 || count >= modulus) {
                count = Math.floorMod(count, modulus);
                reduced = true;
            }
            out.putLong(used, count << PERMUTATION_BITS | permutation);
            used += kept << 3;
            total += count;
        }
        touchedCount = 0;
        blockTotal = total;
        return used;
    }

    /** A loop of nothing but table reads, so that the processor has many cache misses in flight at once. */
    private void readValues(long firstIndex) {
        for (int i = 0; i < touchedCount; i++) {
            values[i] = (byte) table.get(firstIndex + touched[i]);
        }
    }

    /** The bytes that a permutation takes in a list without counts. */
    int permutationBytes() {
        return sums.length <= 1 << 16 ? 2 : 4;
    }

    /** Copies the permutations of the first {@code entries} in a list, without their counts. */
    void copyPermutations(Region list, int entries, Region out) {
        boolean narrow = permutationBytes() == 2;
        for (int i = 0; i < entries; i++) {
            if (narrow) {
                out.putChar(2L * i, permutation(list.getLong(8L * i)));
            } else {
                out.putInt(4L * i, permutation(list.getLong(8L * i)));
            }
        }
    }

    /** Ends a block of the backward pass: writes each of the listed permutations with its sum plus {@code own}. */
    void keepListed(Region permutations, int own, Region out) {
        boolean narrow = permutationBytes() == 2;
        for (int i = 0, end = (int) (out.sizeBytes() >>> 3); i < end; i++) {
            int permutation = narrow ? permutations.getChar(2L * i) : permutations.getInt(4L * i);
            long count = (sums[permutation] >> 3) + own;
            if (count < 0 || count >= modulus) {
                count = Math.floorMod(count, modulus);
            }
            out.putLong(8L * i, count << PERMUTATION_BITS | permutation);
        }
        for (int i = 0; i < touchedCount; i++) {
            sums[touched[i]] = 0;
        }
        touchedCount = 0;
    }
}
