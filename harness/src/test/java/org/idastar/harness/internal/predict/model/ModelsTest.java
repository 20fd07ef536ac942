package org.idastar.harness.internal.predict.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.idastar.engine.Domain;
import org.idastar.engine.internal.expression.Evaluator;
import org.idastar.engine.internal.expression.OpenHeuristic;
import org.idastar.engine.internal.search.SearchTree;
import org.idastar.engine.internal.tiles.Tiles;
import org.idastar.engine.internal.tiles.board.Board;
import org.idastar.harness.internal.predict.Replicates;
import org.idastar.harness.internal.predict.model.census.Census;
import org.idastar.harness.internal.predict.model.census.CensusFormat;
import org.idastar.harness.internal.predict.model.census.ConditionalDistribution;
import org.idastar.harness.internal.predict.model.census.Context;
import org.idastar.harness.internal.predict.model.census.Labels;
import org.idastar.harness.internal.predict.model.census.Neighbourhood;
import org.idastar.harness.internal.predict.model.census.ValueDistribution;
import org.idastar.store.DamagedFileException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModelsTest {
    @TempDir
    Path directory;

    private Models models(Domain domain, String heuristic, ModelOptions options) {
        Bench bench = new Bench(directory);
        return Bench.models(bench.tree(domain, heuristic), bench.store, options);
    }

    /** The share of each path of two moves, by its three values and types. */
    private static Map<List<Long>, Double> paths(Census census) {
        Map<List<Long>, Double> paths = new HashMap<>();
        for (Neighbourhood centre : census.neighbourhoods()) {
            for (int i = 0; i < centre.size(); i++) {
                for (int j = 0; j < centre.size(); j++) {
                    if (centre.paths(i, j) > 0) {
                        List<Long> labels =
                                List.of(Labels.label(centre.kind(i)), centre.label(), Labels.label(centre.kind(j)));
                        paths.merge(labels, centre.paths(i, j), Double::sum);
                    }
                }
            }
        }
        return shares(paths);
    }

    /** The same as the paper takes it: every state as the grandparent. */
    private static Map<List<Long>, Double> paths(SearchTree tree) {
        Domain domain = tree.domain();
        Evaluator evaluator = tree.heuristic().evaluator();
        ToLongFunction<byte[]> label = state -> Labels.pack(evaluator.value(state, 0), domain.type(state));
        Map<List<Long>, Double> paths = new HashMap<>();
        for (byte[] first : Bench.allStates(domain)) {
            for (int a = 0; a < domain.moveCount(); a++) {
                for (int b = 0; domain.applies(first, a) && b < domain.moveCount(); b++) {
                    byte[] second = first.clone();
                    domain.apply(second, a);
                    if (domain.applies(second, b) && domain.mayFollow(a, b)) {
                        byte[] third = second.clone();
                        domain.apply(third, b);
                        paths.merge(
                                Stream.of(first, second, third)
                                        .map(label::applyAsLong)
                                        .toList(),
                                1.0,
                                Double::sum);
                    }
                }
            }
        }
        return shares(paths);
    }

    private static Map<List<Long>, Double> shares(Map<List<Long>, Double> weights) {
        double total =
                weights.values().stream().mapToDouble(Double::doubleValue).sum();
        weights.replaceAll((path, weight) -> weight / total);
        return weights;
    }

    static Stream<Arguments> smallCases() {
        Tiles blankLast = new Tiles(new Board(2, 4), new byte[] {1, 2, 3, 4, 5, 6, 7, 0});
        return Stream.of(
                Arguments.of(Tiles.blankFirst(2, 2), "md"),
                Arguments.of(Tiles.blankFirst(3, 2), "md"),
                Arguments.of(blankLast, "md"),
                Arguments.of(blankLast, "pdb(1-3)"),
                Arguments.of(blankLast, "pdb(1-6)"),
                Arguments.of(blankLast, "additive(1-3/4-7)"),
                Arguments.of(blankLast, "alternate(pdb(1-3),md)"),
                Arguments.of(Bench.psvn(Bench.RING), "pdb(0,1)"));
    }

    @ParameterizedTest
    @MethodSource("smallCases")
    void anExactModelCountsEveryPathOfTwoMoves(Domain domain, String heuristic) {
        Census census = models(domain, heuristic, ModelOptions.DEFAULT).census();
        Map<List<Long>, Double> expected = paths(new Bench(directory).tree(domain, heuristic));
        Map<List<Long>, Double> found = paths(census);
        assertThat(census.isExact()).isTrue();
        assertThat(found.keySet()).isEqualTo(expected.keySet());
        expected.forEach((path, share) -> assertThat(found.get(path)).isCloseTo(share, withinPercentage(1e-8)));
    }

    @ParameterizedTest
    @MethodSource("smallCases")
    @Tag("large")
    void aSampledModelComesCloseToTheExactOne(Domain domain, String heuristic) {
        Census census = models(domain, heuristic, Bench.sampled(12_000)).census();
        Map<List<Long>, Double> expected =
                paths(models(domain, heuristic, ModelOptions.DEFAULT).census());
        Map<List<Long>, Double> found = paths(census);
        assertThat(census.samples()).isEqualTo(12_000);
        assertThat(expected.keySet()).containsAll(found.keySet());
        double misplaced = expected.entrySet().stream()
                .mapToDouble(path -> Math.abs(path.getValue() - found.getOrDefault(path.getKey(), 0.0)) / 2)
                .sum();
        assertThat(misplaced).isLessThan(0.1);
    }

    @Test
    @Tag("large")
    void samplingMeasuresValuesThatUniformDrawsNeverReach() {
        int seeds = 16;
        int samples = 50_000;
        ValueDistribution exact =
                models(Bench.FIFTEEN, "md", ModelOptions.DEFAULT).distribution();
        Bench bench = new Bench(directory);
        OpenHeuristic manhattan = bench.tree(Bench.FIFTEEN, "md").heuristic();
        List<ValueDistribution> sampled = IntStream.range(0, seeds)
                .mapToObj(seed -> Bench.models(
                                new SearchTree(manhattan, false, seed), bench.store, Bench.sampled(samples))
                        .distribution())
                .toList();

        assertThat(exact.atMost(12)).isLessThan(1.0 / (seeds * samples));
        for (int value : new int[] {12, 18, 24, 30, 36}) {
            new Replicates(sampled.stream().map(model -> model.atMost(value)).toList())
                    .assertUnbiased(exact.atMost(value), 0.15);
        }
        assertThat(sampled).allMatch(model -> model.probability(0) > 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"pdb(1-3)", "pdb(1-6)", "alternate(pdb(1,2),pdb(3-7))"})
    void theDistributionReadOffTileTablesIsThatOfTheStates(String heuristic) {
        Tiles tiles = Tiles.blankFirst(4, 2);
        Models models = models(tiles, heuristic, ModelOptions.DEFAULT);
        Evaluator evaluator = models.heuristic().evaluator();
        Map<Integer, List<byte[]>> byType = Bench.allStates(tiles).stream().collect(Collectors.groupingBy(tiles::type));
        byType.forEach((type, states) -> {
            for (int value = 0; value <= 40; value++) {
                int most = value;
                long count = states.stream()
                        .filter(state -> evaluator.value(state, 0) <= most)
                        .count();
                assertThat(models.distribution().atMost(value, type))
                        .isCloseTo((double) count / states.size(), within(1e-12));
            }
        });
    }

    @Test
    void theCorrelationIsPearsonsOverAllMoves() {
        Tiles tiles = Tiles.blankFirst(3, 2);
        Models models = models(tiles, "alternate(pdb(1,2),md)", ModelOptions.DEFAULT);
        Evaluator evaluator = models.heuristic().evaluator();
        List<int[]> pairs = Bench.allStates(tiles).stream()
                .flatMap(state -> Bench.children(tiles, state).stream()
                        .map(child -> new int[] {evaluator.value(state, 0), evaluator.value(child, 0)}))
                .toList();
        ToDoubleFunction<ToIntFunction<int[]>> sum =
                term -> pairs.stream().mapToInt(term).sum();
        double n = pairs.size();
        double x = sum.applyAsDouble(p -> p[0]);
        double y = sum.applyAsDouble(p -> p[1]);
        double expected = (n * sum.applyAsDouble(p -> p[0] * p[1]) - x * y)
                / Math.sqrt(n * sum.applyAsDouble(p -> p[0] * p[0]) - x * x)
                / Math.sqrt(n * sum.applyAsDouble(p -> p[1] * p[1]) - y * y);
        assertThat(models.conditional().correlation()).isCloseTo(expected, within(1e-12));
        assertThat(models.conditional().matrix()[6][7])
                .isPositive()
                .isCloseTo(
                        sum.applyAsDouble(p -> p[0] == 6 && p[1] == 7 ? 1 : 0)
                                / sum.applyAsDouble(p -> p[0] == 6 ? 1 : 0),
                        within(1e-12));
    }

    @Test
    void aSampledModelDependsOnItsSeedAndNotOnTheThreads() {
        BiFunction<Integer, Long, byte[]> take = (threads, seed) -> {
            Bench bench = new Bench(directory.resolve(threads + "-" + seed), threads);
            SearchTree tree =
                    new SearchTree(bench.tree(Bench.EIGHT, "random(md)").heuristic(), false, seed);
            return CensusFormat.encode(
                    Bench.models(tree, bench.store, Bench.sampled(1_000)).census());
        };
        assertThat(take.apply(1, 5L)).isEqualTo(take.apply(3, 5L)).isNotEqualTo(take.apply(1, 6L));
    }

    @Test
    void aModelIsBuiltOnceAndDamageToItIsFound() throws IOException {
        Tiles tiles = Tiles.blankFirst(3, 2);
        Census built = models(tiles, "md", ModelOptions.DEFAULT).census();
        Bench later = new Bench(directory);
        Census read = Bench.models(later.tree(tiles, "md"), later.store, ModelOptions.DEFAULT)
                .census();
        assertThat(later.notices).isEmpty();
        assertThat(CensusFormat.encode(read)).isEqualTo(CensusFormat.encode(built));

        Path file = later.store.folder().files().get(0);
        byte[] bytes = Files.readAllBytes(file);
        byte[] body = CensusFormat.encode(built);
        int at = IntStream.range(0, bytes.length - body.length + 1)
                .filter(i -> Arrays.equals(bytes, i, i + body.length, body, 0, body.length))
                .findFirst()
                .orElseThrow();
        bytes[at + body.length / 2] ^= 1;
        Path other = Files.createDirectory(directory.resolve("other"));
        Files.write(other.resolve(file.getFileName()), bytes);
        Bench damaged = new Bench(other);
        assertThatThrownBy(() -> Bench.models(damaged.tree(tiles, "md"), damaged.store, ModelOptions.DEFAULT)
                        .census())
                .isInstanceOf(DamagedFileException.class);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "max(additive(1,2/3),pdb(4)); additive(1,2) additive(3) pdb(4)",
                "max(additive(1,2/3),pdb(4),additive(1/5)); additive(1,2/3) pdb(4) additive(1/5)"
            })
    void thePartsAreTheTablesOrWhereTheyAreManyTheSums(String heuristic, String parts) {
        Tiles tiles = Tiles.blankFirst(3, 2);
        Bench bench = new Bench(directory);
        List<SearchTree> ofPart = Stream.of(parts.split(" ", -1))
                .map(part -> bench.tree(tiles, part))
                .toList();
        long expected = Bench.allStates(tiles).stream()
                .map(state -> List.of(
                        tiles.type(state),
                        ofPart.stream().map(part -> Bench.value(part, state)).toList()))
                .distinct()
                .count();
        Models models = models(tiles, heuristic, new ModelOptions(Context.PARTS, OptionalLong.empty()));
        assertThat(models.census().neighbourhoods()).hasSize((int) expected);
    }

    @Test
    void goalsDoNotShareModels() {
        Tiles middle = new Tiles(new Board(3, 2), new byte[] {1, 0, 2, 3, 4, 5});
        assertThat(models(Tiles.blankFirst(3, 2), "md", ModelOptions.DEFAULT)
                        .distribution()
                        .mean())
                .isNotCloseTo(
                        models(middle, "md", ModelOptions.DEFAULT)
                                .distribution()
                                .mean(),
                        within(0.01));
    }

    private static byte[] versionOne() throws IOException {
        try (InputStream in = ModelsTest.class.getResourceAsStream("/models/version-1-2x2-md.census")) {
            return in.readAllBytes();
        }
    }

    @Test
    void readsAModelOfVersionOne() throws IOException {
        // The twelve boards of the 2x2 puzzle form a ring, on which md is the true distance.
        ConditionalDistribution model = new ConditionalDistribution(CensusFormat.decode(versionOne(), directory));
        assertThat(model.maxValue()).isEqualTo(6);
        assertThat(model.probability(3)).isCloseTo(2.0 / 12, within(1e-12));
        assertThat(model.probability(4, 3)).isEqualTo(0.5);
    }

    @Test
    void refusesABodyThatIsCutShortOrNewer() throws IOException {
        byte[] body = versionOne();
        for (int length = 0; length < body.length; length++) {
            byte[] cut = Arrays.copyOf(body, length);
            assertThatThrownBy(() -> CensusFormat.decode(cut, directory)).isInstanceOf(DamagedFileException.class);
        }
        body[3] = CensusFormat.VERSION + 1;
        assertThatThrownBy(() -> CensusFormat.decode(body, directory))
                .isInstanceOfSatisfying(
                        DamagedFileException.class,
                        e -> assertThat(e.isNewerFormat()).isTrue());
    }
}
