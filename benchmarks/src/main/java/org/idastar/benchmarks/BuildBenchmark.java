package org.idastar.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.idastar.engine.internal.expression.OpenHeuristic;
import org.idastar.store.Progress;
import org.idastar.store.internal.StoreFolder;
import org.idastar.store.internal.Table;
import org.idastar.store.internal.TableStore;
import org.idastar.store.internal.work.Workers;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** Seconds to build a table on all cores, with its file written and synced. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
public class BuildBenchmark {
    @Param({"pdb(1-6)", "pdb(1-7)", "additive(1-7)", "edges(6)", "edges(7)", "corners"})
    public String table;

    private TableStore store;

    /** A folder of its own inside the user's store, so that it is on the same disk. */
    @Setup(Level.Iteration)
    public void emptyStore() throws IOException {
        Path folder = Files.createTempDirectory(Files.createDirectories(StoreFolder.defaultDirectory()), "benchmark");
        store = new TableStore(folder, Workers.allCores(), Progress.SILENT);
    }

    @TearDown(Level.Iteration)
    public void removeStore() throws IOException {
        try (Stream<Path> files = Files.walk(store.directory())) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }

    @Benchmark
    public void build() {
        OpenHeuristic heuristic = OpenHeuristic.open(SearchCase.domainOf(table), table, store);
        Table built = heuristic.table(heuristic.expression().tables().get(0));
        SearchCase.check(built.histogram().reachable(), built.spec().entries());
    }
}
