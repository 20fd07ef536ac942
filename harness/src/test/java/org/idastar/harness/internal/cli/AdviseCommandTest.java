package org.idastar.harness.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.idastar.engine.internal.cube.Cube;
import org.idastar.engine.internal.expression.Candidates;
import org.idastar.engine.internal.tiles.Tiles;
import org.idastar.harness.internal.cli.option.MemorySize;
import org.idastar.store.Progress;
import org.idastar.store.internal.TableStore;
import org.idastar.store.internal.format.Header;
import org.idastar.store.internal.work.Workers;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AdviseCommandTest {
    private static final String WHOLE = "pdb(1-8)";

    private final Path store;

    AdviseCommandTest(@TempDir Path store) {
        this.store = store;
    }

    private Run run(String command, String line) {
        return Run.of(Stream.concat(Stream.of(command, "--store", store.toString()), Arrays.stream(line.split(" ")))
                .toArray());
    }

    /** Without a table this takes minutes, and with the whole puzzle's no time at all. */
    private Run adviseOnTiles(String more) {
        return run("advise", "--domain 8-puzzle --random 2000 --thresholds 31 --format csv --heuristic zero " + more);
    }

    private List<String> storedTables() {
        return new TableStore(store, new Workers(1), Progress.SILENT)
                .folder().files().stream()
                        .map(file -> Header.read(file).spec().pattern())
                        .toList();
    }

    @Test
    void theFastestComesFirstAndOnlyItsTableIsLeft() {
        Run run = adviseOnTiles("--heuristic pdb(1) --heuristic " + WHOLE + " --heuristic PDB(8,1-7)");
        assertThat(run.code()).isZero();
        assertThat(run.column("heuristic")).containsExactly(WHOLE, "pdb(1)", "zero");
        assertThat(run.rows().get(0).keySet())
                .containsExactlyInAnyOrder("heuristic", "bytes", "nodes", "build_seconds", "search_seconds");
        assertThat(Double.parseDouble(run.column("build_seconds").get(0))).isPositive();
        assertThat(run.err()).contains("must build", "pdb(1), ", "--keep-tables");
        assertThat(storedTables()).containsExactly(WHOLE);
    }

    @Test
    @Tag("large")
    void aLosersTableStaysIfItWasThereBeforeOrIsAskedFor() {
        adviseOnTiles("--keep-tables --heuristic pdb(1) --heuristic " + WHOLE);
        assertThat(storedTables()).containsExactlyInAnyOrder("pdb(1)", WHOLE);
        Run again = adviseOnTiles("--heuristic pdb(1) --heuristic " + WHOLE);
        assertThat(again.column("build_seconds")).allMatch(seconds -> Double.parseDouble(seconds) == 0);
        assertThat(storedTables()).containsExactlyInAnyOrder("pdb(1)", WHOLE);
    }

    @Test
    void theLastLineRunsTheSearchWhoseNodesWereEstimated() {
        String line = "--domain 8-puzzle --random 50 --seed 7 --thresholds 20..24 --bpmx --memory 1M --heuristic md";
        List<String> command = Arrays.asList(
                run("advise", line).out().lines().reduce("", (a, b) -> b).split(" "));
        assertThat(command).startsWith("idastar", "sweep").contains("--bpmx").doesNotContain("--memory");
        Run search = Run.of(Stream.concat(command.stream().skip(1), Stream.of("--format", "csv"))
                .toArray());
        double nodes =
                search.column("total").stream().mapToDouble(Double::parseDouble).sum();
        assertThat(Double.parseDouble(
                        run("advise", line + " --format csv").column("nodes").get(0)))
                .isBetween(0.8 * nodes, 1.2 * nodes);
    }

    @Test
    void whatExceedsTheMemoryIsNeitherBuiltNorListed() {
        Run run = adviseOnTiles("--memory 100kB --heuristic " + WHOLE);
        assertThat(run.column("heuristic")).containsExactly("zero");
        assertThat(run.err()).contains("left out " + WHOLE, "100 kB");
        assertThat(storedTables()).isEmpty();
        Run none = run("advise", "--domain cube --random 1 --thresholds 9 --memory 1MB --heuristic corners");
        assertThat(none.code()).isEqualTo(4);
        assertThat(none.err()).contains("the smallest needs 44 MB");
    }

    @Test
    void aTableThatCannotPayForItselfIsNotBuilt() {
        Run run = run(
                "advise",
                "--domain 15-puzzle --random 1 --thresholds 20 --threads 1 --memory 5G --format csv --heuristic pdb(1-8) --heuristic md");
        assertThat(run.column("heuristic")).containsExactly("md", "pdb(1-8)");
        assertThat(run.column("nodes").get(1)).isEmpty();
        assertThat(run.err()).contains("building it takes longer than all the work with md");
    }

    @Test
    void aBuildThatOutlastsTheTimeLimitIsStoppedAndLeavesNothing() throws IOException {
        Run run = run(
                "advise", "--domain cube --random 1 --thresholds 12 --threads 1 --time-limit 0.1 --heuristic corners");
        assertThat(run.code()).isEqualTo(4);
        assertThat(run.err()).contains("--time-limit");
        try (Stream<Path> files = Files.walk(store)) {
            assertThat(files.filter(
                            file -> Files.isRegularFile(file) && file.toFile().length() > 0))
                    .isEmpty();
        }
    }

    @Test
    void wrongOptionsAreNamed() {
        Map.of(
                        "--thresholds 9 --memory lots",
                        "--memory",
                        "--thresholds 9..",
                        "--thresholds",
                        "--thresholds 9 --heuristic corner",
                        "did you mean")
                .forEach((options, named) -> {
                    Run run = run("advise", "--domain cube --random 1 " + options);
                    assertThat(run.code()).isEqualTo(2);
                    assertThat(run.err()).contains(named);
                });
    }

    @Test
    void memoryIsReadInDecimalAndBinaryUnits() {
        assertThat(Stream.of("500MB", "8g", "1.5 GiB", "4096").map(new MemorySize()::convert))
                .containsExactly(500_000_000L, 8_000_000_000L, 3L << 29, 4096L);
    }

    @Test
    void generatedCandidatesCoverEachKindThatTheDomainHas() {
        assertThat(String.join(" ", Candidates.of(Tiles.blankFirst(4, 4))))
                .contains("md", "pdb(", "additive(", "reflect(", "random(", "7-8");
        assertThat(String.join(" ", Candidates.of(Tiles.blankFirst(4, 3))))
                .contains("additive(")
                .doesNotContain("reflect");
        assertThat(String.join(" ", Candidates.of(new Cube()))).contains("edges(7)", "dual(", "random(", "8-6-6");
    }
}
