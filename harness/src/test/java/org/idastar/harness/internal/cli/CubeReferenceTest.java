package org.idastar.harness.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.idastar.engine.internal.cube.Cube;
import org.idastar.engine.internal.expression.OpenHeuristic;
import org.idastar.engine.internal.search.ParallelSearch;
import org.idastar.engine.internal.search.SearchTree;
import org.idastar.engine.internal.search.Subtree;
import org.idastar.harness.internal.input.InputRequest;
import org.idastar.harness.internal.input.Instances;
import org.idastar.harness.internal.method.Starts;
import org.idastar.store.Progress;
import org.idastar.store.internal.TableStore;
import org.idastar.store.internal.Workers;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The cube's rows of the reference values, which come from programs that share no code with this one. */
class CubeReferenceTest {
    private static final Cube CUBE = new Cube();

    @TempDir
    @SuppressWarnings("NullAway.Init") // JUnit sets it.
    static Path folder;

    private static byte[] resource(String name) throws IOException {
        try (InputStream in =
                Objects.requireNonNull(CubeReferenceTest.class.getResourceAsStream("/reference/" + name))) {
            return in.readAllBytes();
        }
    }

    private static List<String[]> rows(String name, Predicate<String> heuristic) throws IOException {
        List<String[]> rows = new String(resource(name), StandardCharsets.UTF_8)
                .lines()
                .map(line -> line.split("\t", -1))
                .filter(row -> row[0].equals("cube") && heuristic.test(row[1]))
                .toList();
        assertThat(rows).isNotEmpty();
        return rows;
    }

    private static TableStore store() {
        return new TableStore(folder, Workers.allCores(), Progress.SILENT);
    }

    private static void checkHistograms(Predicate<String> which) throws IOException {
        for (String[] row : rows("histograms.tsv", which)) {
            OpenHeuristic heuristic = OpenHeuristic.open(CUBE, row[1], store());
            assertThat(heuristic
                            .table(heuristic.expression().tables().get(0))
                            .histogram()
                            .counts())
                    .as(row[1])
                    .isEqualTo(
                            Arrays.stream(row[2].split(" ")).map(Long::valueOf).toList());
        }
    }

    @Test
    void tablesHaveTheReferenceHistograms() throws IOException {
        checkHistograms(heuristic -> !heuristic.equals("edges(7)"));
    }

    @Test
    @Tag("large")
    void theSevenEdgeTableHasTheReferenceHistogram() throws IOException {
        checkHistograms("edges(7)"::equals);
    }

    private static void checkCounts(IntPredicate threshold) throws IOException {
        Path file = Files.write(folder.resolve("cubes.txt"), resource("cube-100.txt"));
        Starts starts = Instances.read(
                        InputRequest.builder().domain("cube").starts(file).build(), Progress.SILENT)
                .starts();
        for (String[] row : rows("counts.tsv", heuristic -> true)) {
            int d = Integer.parseInt(row[4]);
            if (threshold.test(d)) {
                SearchTree tree = new SearchTree(OpenHeuristic.open(CUBE, row[1], store()), false, 0);
                List<Subtree> roots = IntStream.range(0, Integer.parseInt(row[3]))
                        .mapToObj(i -> new Subtree(starts.state(i), d))
                        .toList();
                assertThat(new ParallelSearch(tree, Workers.allCores())
                                .count(roots)
                                .expanded())
                        .as("%s at %d", row[1], d)
                        .isEqualTo(Long.parseLong(row[5]));
            }
        }
    }

    @Test
    void searchExpandsTheReferenceCounts() throws IOException {
        checkCounts(threshold -> threshold <= 10);
    }

    @Test
    @Tag("large")
    void deeperSearchExpandsTheReferenceCounts() throws IOException {
        checkCounts(threshold -> threshold > 10);
    }

    @Test
    @Tag("large")
    void solveFindsThePublishedLengths() throws IOException {
        Path file = Path.of(System.getProperty("project.root", "."), "../shared/instances/cubes-8-to-15.tsv");
        assumeTrue(Files.exists(file), "../shared is absent");
        List<String[]> cubes = Files.readAllLines(file).stream()
                .map(line -> line.split("\t", -1))
                .filter(row -> !row[0].startsWith("#") && Integer.parseInt(row[0]) <= 14)
                .toList();
        byte[] scrambles = cubes.stream()
                .map(row -> row[1] + "\n")
                .collect(Collectors.joining())
                .getBytes(StandardCharsets.UTF_8);
        Run run = Run.withInput(
                scrambles,
                "solve",
                "--domain",
                "cube",
                "--starts",
                "-",
                "--store",
                folder.toString(),
                "--format",
                "csv");
        assertThat(run.column("length"))
                .isNotEmpty()
                .isEqualTo(cubes.stream().map(row -> row[0]).toList());
        assertThat(run.column("state"))
                .isEqualTo(cubes.stream().map(row -> row[2]).toList());
    }
}
