package org.idastar.harness.internal.cli;

import org.idastar.harness.internal.input.InputRequest;
import picocli.CommandLine.Option;

/** {@code --seed}. */
final class SeedOption {
    @Option(names = "--seed", paramLabel = "N", description = "Fixes every random choice. Default: 1.")
    private long seed = InputRequest.DEFAULT_SEED;

    long seed() {
        return seed;
    }
}
