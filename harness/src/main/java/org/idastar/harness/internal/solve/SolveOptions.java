package org.idastar.harness.internal.solve;

import java.time.Duration;
import java.util.OptionalLong;
import org.idastar.store.internal.memory.Platform;

/**
 * How to solve, apart from the heuristic.
 *
 * @param fast whether anything that keeps the answer optimal may be used, in place of the textbook's tree
 * @param memoryBytes the most that tables of fast search's own choice may take; empty for the default
 * @param limit the time for each start
 * @param quick whether a short solution is wanted, with or without proof; it needs {@code fast}
 */
public record SolveOptions(boolean fast, OptionalLong memoryBytes, Duration limit, boolean quick) {
    /** The time for each start of a quick solve, and for a forecast's first look, unless another is given. With all else it stays under a second. */
    public static final Duration BRIEF = Duration.ofMillis(900);

    private static final long DEFAULT_MEMORY_BYTES = 4_000_000_000L;

    long memory() {
        return memoryBytes.orElseGet(() -> Math.min(DEFAULT_MEMORY_BYTES, Platform.availableMemoryBytes() / 4));
    }
}
