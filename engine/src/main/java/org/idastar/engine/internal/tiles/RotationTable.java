package org.idastar.engine.internal.tiles;

import java.util.Arrays;
import org.idastar.store.internal.Region;

/** All of a pattern's {@link Rotation}s in raw memory, for kernels: a record for each number, then their tables. */
final class RotationTable {
    /** A record holds the reciprocal, the table's length, and where the table is. */
    private static final int RECORD_BYTES = 16;

    private RotationTable() {}

    static long sizeBytes(Rotation[] rotations) {
        return Arrays.stream(rotations)
                .mapToLong(rotation -> RECORD_BYTES + 4L * rotation.windows())
                .sum();
    }

    /** Writes the rotations from {@code base} on. */
    static void write(Rotation[] rotations, Region memory, long base) {
        long table = base + (long) RECORD_BYTES * rotations.length;
        for (int number = 0; number < rotations.length; number++) {
            long record = base + (long) RECORD_BYTES * number;
            memory.putLong(record, rotations[number].reciprocal());
            memory.putInt(record + 8, rotations[number].windows());
            memory.putInt(record + 12, Math.toIntExact(table));
            for (int window = 0; window < rotations[number].windows(); window++, table += 4) {
                memory.putInt(table, rotations[number].change(window));
            }
        }
    }

    /** Whether {@link #change} is exact for every index of a table. */
    static boolean isExact(long entries, long blockSize) {
        return entries < (1L << 62) / blockSize;
    }

    /** What rotation {@code number} adds to an index. Whole blocks drop out of the fraction, so they may be left in. */
    static long change(Region memory, long base, long number, long index) {
        long record = base + number * RECORD_BYTES;
        long window = Rotation.window(index, memory.getLong(record), memory.getInt(record + 8));
        return memory.getInt(memory.getInt(record + 12) + 4 * window);
    }
}
