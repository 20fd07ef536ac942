package org.idastar.harness.internal.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.idastar.engine.Domain;
import org.idastar.engine.internal.expression.ExpressionParser;
import org.idastar.engine.internal.search.NodeKind;
import org.idastar.engine.internal.search.SearchTree;
import org.idastar.harness.internal.input.Domains;
import org.idastar.harness.internal.input.InputRequest;
import org.idastar.harness.internal.input.Instances;
import org.idastar.harness.internal.method.NodeTotal;
import org.idastar.harness.internal.method.Predictor;
import org.idastar.harness.internal.method.SharedTables;
import org.idastar.harness.internal.method.Starts;
import org.idastar.store.Progress;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every row of the reference counts to which the counter applies. They come from programs that share no code. */
class ExactReferenceTest {
    @TempDir
    @SuppressWarnings("NullAway.Init") // JUnit sets it.
    static Path folder;

    private record Row(String domain, String heuristic, String starts, int first, int threshold, BigDecimal expanded) {
        boolean applies() {
            Domain named = Domains.named(domain, "");
            return ExactCounter.obstacle(named, ExpressionParser.parse(named, heuristic))
                    .isEmpty();
        }

        boolean isSmall() {
            return domain.equals("8-puzzle")
                    || (domain.equals("cube") && threshold <= 9)
                    || heuristic.equals("pdb(1-5)");
        }
    }

    private static byte[] resource(String name) throws IOException {
        try (InputStream in =
                Objects.requireNonNull(ExactReferenceTest.class.getResourceAsStream("/reference/" + name))) {
            return in.readAllBytes();
        }
    }

    private static Stream<Row> rows() throws IOException {
        return new String(resource("counts.tsv"), StandardCharsets.UTF_8)
                .lines()
                .skip(1)
                .map(line -> line.split("\t", -1))
                .map(cells -> new Row(
                        cells[0],
                        cells[1],
                        cells[2],
                        Integer.parseInt(cells[3]),
                        Integer.parseInt(cells[4]),
                        new BigDecimal(cells[5])))
                .filter(Row::applies);
    }

    static Stream<Row> smallRows() throws IOException {
        return rows().filter(Row::isSmall);
    }

    static Stream<Row> largeRows() throws IOException {
        return rows().filter(row -> !row.isSmall());
    }

    private static Instances instances(Row row) throws IOException {
        InputRequest.Builder request = InputRequest.builder().domain(row.domain());
        if (row.starts().endsWith(".txt")) {
            request.starts(Files.write(folder.resolve(row.starts()), resource(row.starts())))
                    .first(row.first());
        } else if (!row.starts().equals("all")) {
            request.state(row.starts());
        }
        return Instances.read(request.build(), Progress.SILENT);
    }

    private static void check(Row row, int... threadCounts) throws IOException {
        Instances instances = instances(row);
        Starts starts = instances.hasStarts() ? instances.starts() : Domains.allStates(instances.domain());
        SearchTree tree = SharedTables.tree(instances.domain(), row.heuristic(), false);
        assertThat(starts.size()).isEqualTo(row.first());
        for (int threads : threadCounts) {
            Predictor counter = ExactCounter.of(tree, NodeKind.EXPANDED, SharedTables.store(threads));
            assertThat(counter.total(starts, row.threshold()).nodes())
                    .as("%d threads", threads)
                    .isEqualTo(row.expanded());
        }
    }

    @Test
    void appliesToEveryRowButThoseWithNoSmallSpace() throws IOException {
        assertThat(rows().map(row -> row.domain() + " " + row.heuristic()).distinct())
                .containsExactly(
                        "15-puzzle pdb(1-5)",
                        "15-puzzle pdb(1-6)",
                        "15-puzzle pdb(1-7)",
                        "15-puzzle pdb(1-8)",
                        "cube edges(6)",
                        "8-puzzle pdb(1-4)",
                        "8-puzzle md");
    }

    @ParameterizedTest
    @MethodSource("smallRows")
    void meetsTheSmallRows(Row row) throws IOException {
        check(row, 1, 2, 8);
    }

    /** The costliest rows run once; {@code -Didastar.everyThreadCount=true} runs them too on 1, 2 and 8 threads. */
    @ParameterizedTest
    @MethodSource("largeRows")
    @Tag("large")
    void meetsTheLargeRows(Row row) throws IOException {
        boolean costly = row.threshold() >= 48 && row.first() == 1000;
        check(row, costly && !Boolean.getBoolean("idastar.everyThreadCount") ? new int[] {8} : new int[] {1, 2, 8});
    }

    @Test
    @Tag("large")
    void eachStartOfThePapersLargestExperimentAddsUpToTheReferenceRows() throws IOException {
        List<Row> rows = rows().filter(row -> row.heuristic().equals("pdb(1-8)") && row.threshold() == 52)
                .toList();
        assertThat(rows).extracting(Row::first).containsExactly(1000, 8, 1);
        Instances instances = instances(rows.get(0));
        SearchTree tree = SharedTables.tree(instances.domain(), "pdb(1-8)", false);
        List<NodeTotal> byStart =
                ExactCounter.of(tree, NodeKind.EXPANDED, SharedTables.store(2)).byStart(instances.starts(), 52);
        for (Row row : rows) {
            assertThat(byStart.stream()
                            .limit(row.first())
                            .map(NodeTotal::nodes)
                            .reduce(BigDecimal.ZERO, BigDecimal::add))
                    .isEqualTo(row.expanded());
        }
    }
}
