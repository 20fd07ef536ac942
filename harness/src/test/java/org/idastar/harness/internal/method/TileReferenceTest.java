package org.idastar.harness.internal.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.idastar.engine.Domain;
import org.idastar.engine.internal.expression.OpenHeuristic;
import org.idastar.engine.internal.search.ParallelSearch;
import org.idastar.engine.internal.search.SearchTree;
import org.idastar.engine.internal.search.SolveResult;
import org.idastar.engine.internal.search.Solver;
import org.idastar.engine.internal.search.Subtree;
import org.idastar.engine.internal.tiles.Tiles;
import org.idastar.harness.internal.input.Domains;
import org.idastar.harness.internal.input.InputRequest;
import org.idastar.harness.internal.input.Instances;
import org.idastar.store.Progress;
import org.idastar.store.internal.Workers;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The tile rows of the reference values by real search, and the published solutions of the standard instances. */
class TileReferenceTest {
    private static final long MOST_NODES_SEARCHED = 10_000_000_000L;

    @TempDir
    static Path folder;

    private record Count(String domain, String heuristic, String starts, int first, int threshold, BigInteger nodes) {
        boolean isWithin(long most) {
            return nodes.compareTo(BigInteger.valueOf(most)) <= 0;
        }

        boolean isSmall() {
            return isWithin(100_000_000) && (heuristic.equals("md") || domain.equals("8-puzzle"));
        }
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = TileReferenceTest.class.getResourceAsStream("/reference/" + name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private static Stream<String[]> tileRows(String name) throws IOException {
        return resource(name).lines().skip(1).map(line -> line.split("\t", -1)).filter(row -> !row[0].equals("cube"));
    }

    private static Stream<Count> counts() throws IOException {
        return tileRows("counts.tsv")
                .map(row -> new Count(
                        row[0],
                        row[1],
                        row[2],
                        Integer.parseInt(row[3]),
                        Integer.parseInt(row[4]),
                        new BigInteger(row[5])))
                .filter(count -> count.isWithin(MOST_NODES_SEARCHED));
    }

    static Stream<Count> smallCounts() throws IOException {
        return counts().filter(Count::isSmall);
    }

    static Stream<Count> largeCounts() throws IOException {
        return counts().filter(count -> !count.isSmall());
    }

    private static void check(Count count, int... threadCounts) throws IOException {
        Domain domain = Domains.named(count.domain(), "");
        InputRequest.Builder request = InputRequest.builder().domain(count.domain());
        if (count.starts().endsWith(".txt")) {
            request.starts(Files.writeString(folder.resolve(count.starts()), resource(count.starts())));
        } else {
            request.state(count.starts());
        }
        Starts starts = count.starts().equals("all")
                ? Domains.allStates(domain)
                : Instances.read(request.build(), Progress.SILENT).starts();
        List<Subtree> roots = IntStream.range(0, count.first())
                .mapToObj(i -> new Subtree(starts.state(i), count.threshold()))
                .toList();
        SearchTree tree = SharedTables.tree(domain, count.heuristic(), false);
        for (int threads : threadCounts) {
            assertThat(new ParallelSearch(tree, new Workers(threads))
                            .count(roots)
                            .expanded())
                    .as("%d threads", threads)
                    .isEqualTo(count.nodes().longValueExact());
        }
    }

    @ParameterizedTest
    @MethodSource("smallCounts")
    void searchMeetsTheSmallCounts(Count count) throws IOException {
        check(count, 1, 2, 8);
    }

    /** The costliest rows run once; {@code -Didastar.everyThreadCount=true} runs them too on 1, 2 and 8 threads. */
    @ParameterizedTest
    @MethodSource("largeCounts")
    @Tag("large")
    void searchMeetsTheLargeCounts(Count count) throws IOException {
        boolean thrice = count.isWithin(400_000_000) || Boolean.getBoolean("idastar.everyThreadCount");
        check(count, thrice ? new int[] {1, 2, 8} : new int[] {8});
    }

    private static void checkHistograms(Predicate<String[]> which) throws IOException {
        List<String[]> rows = tileRows("histograms.tsv").filter(which).toList();
        assertThat(rows).isNotEmpty();
        for (String[] row : rows) {
            OpenHeuristic heuristic =
                    SharedTables.tree(Domains.named(row[0], ""), row[1], false).heuristic();
            assertThat(heuristic
                            .table(heuristic.expression().tables().get(0))
                            .histogram()
                            .counts())
                    .as(row[1])
                    .isEqualTo(
                            Arrays.stream(row[2].split(" ")).map(Long::valueOf).toList());
        }
    }

    private static boolean isSmall(String[] row) {
        return row[0].equals("8-puzzle") || row[1].equals("pdb(1-6)");
    }

    @Test
    void smallTablesHaveTheReferenceHistograms() throws IOException {
        checkHistograms(TileReferenceTest::isSmall);
    }

    @Test
    @Tag("large")
    void largeTablesHaveTheReferenceHistograms() throws IOException {
        checkHistograms(row -> !isSmall(row));
    }

    /** Each line's numbers: its id, its board, its optimal length and its published nodes. */
    private static List<long[]> published(String name) throws IOException {
        Path file = Path.of(System.getProperty("project.root"), "../shared/instances", name);
        assumeTrue(Files.exists(file), "../shared is absent");
        return Files.readAllLines(file).stream()
                .filter(line -> !line.startsWith("#"))
                .map(line -> Arrays.stream(line.trim().split("\\s+"))
                        .mapToLong(Long::parseLong)
                        .toArray())
                .toList();
    }

    private static SolveResult solve(Solver solver, Tiles tiles, long[] line) {
        byte[] board = new byte[tiles.board().cells()];
        for (int cell = 0; cell < board.length; cell++) {
            board[cell] = (byte) line[cell + 1];
        }
        SolveResult result = solver.solve(tiles.state(board));
        assertThat(result.cost()).as("length of instance %d", line[0]).isEqualTo(line[board.length + 1]);
        return result;
    }

    @Test
    void oneThreadGeneratesWhatKorfPublishedForHisSmallInstances() throws IOException {
        Tiles tiles = Tiles.blankFirst(4, 4);
        Solver solver = new Solver(SharedTables.tree(tiles, "md", false), new Workers(1));
        List<long[]> small = published("korf100.txt").stream()
                .filter(line -> line[18] < 10_000_000)
                .toList();

        assertThat(small)
                .isNotEmpty()
                .allSatisfy(line ->
                        assertThat(solve(solver, tiles, line).generated()).isEqualTo(line[18]));
    }

    @ParameterizedTest
    @ValueSource(strings = {"5-5-5", "6-6-3", "7-8"})
    @Tag("large")
    void namedPartitionsSolveKorfsHundredOptimally(String heuristic) throws IOException {
        List<long[]> lines = published("korf100.txt");
        Tiles tiles = Tiles.blankFirst(4, 4);
        Solver solver = new Solver(SharedTables.tree(tiles, heuristic, false), Workers.allCores());

        assertThat(lines.stream()
                        .mapToInt(line -> solve(solver, tiles, line).cost())
                        .sum())
                .isEqualTo(5305);
    }

    @Test
    @Tag("large")
    void solvesThreeOfKorfAndFelnersTwentyFourPuzzles() throws IOException {
        List<long[]> lines = published("korf-felner50.txt");
        Tiles tiles = Tiles.blankFirst(5, 5);
        Solver solver = new Solver(SharedTables.tree(tiles, "6-6-6-6", false), Workers.allCores());

        for (int id : new int[] {25, 38, 40}) {
            solve(solver, tiles, lines.get(id - 1));
        }
    }
}
