package org.idastar.engine.internal.tiles;

import org.idastar.store.internal.OwnedMemory;
import org.idastar.store.internal.Region;

/**
 * All of a pattern's {@link Rotation}s as plain tables of the permutation that each leads to, 16 bits an entry. They are
 * quicker to apply than a {@link RotationTable}, and take 3 MB for eight tiles.
 */
final class WholeRotations {
    /** The most permutations that an entry can number: those of eight tiles. */
    static final int MAX_BLOCK_SIZE = 1 << 16;

    private final OwnedMemory memory;

    /** For each rotation's number: how many entries come before its table. All identities share the first. */
    private final int[] start;

    WholeRotations(TileBlocks blocks) {
        Rotation[] rotations = blocks.rotations();
        int size = blocks.blockSize();
        start = new int[rotations.length];
        int entries = size;
        for (int number = 0; number < rotations.length; number++) {
            if (!rotations[number].isIdentity()) {
                start[number] = entries;
                entries += size;
            }
        }
        memory = new OwnedMemory(2L * entries);
        for (int number = 0; number < rotations.length; number++) {
            if (number == 0 || start[number] > 0) {
                write(rotations[number], start[number], size);
            }
        }
    }

    private void write(Rotation rotation, long first, int size) {
        for (int permutation = 0; permutation < size; permutation++) {
            memory.region().putChar(2 * (first + permutation), rotation.apply(permutation));
        }
    }

    /** Which entry holds what rotation {@code number} makes of permutation 0. */
    int start(int number) {
        return start[number];
    }

    /** Valid only while this object is reachable. */
    Region entries() {
        return memory.region();
    }
}
