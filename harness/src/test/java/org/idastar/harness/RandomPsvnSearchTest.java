package org.idastar.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.idastar.engine.Domain;
import org.idastar.engine.internal.psvn.Psvn;
import org.idastar.store.InvalidInputException;
import org.idastar.store.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds search to Dijkstra's algorithm, and the exact counter to search, on random files. */
class RandomPsvnSearchTest {
    private static final int DOMAINS = 60;

    @TempDir
    Path folder;

    /** By turns with free moves, with costs from 1, and with every cost 1, which has a kernel of its own. */
    private static RandomPsvn file(int seed) {
        return new RandomPsvn(seed, seed % 3 == 0 ? 0 : 1, seed % 3 == 2 ? 1 : 4);
    }

    @Test
    void solveFindsDijkstrasCost() {
        try (Store store = Store.open(folder, 2, Progress.SILENT)) {
            for (int seed = 0; seed < DOMAINS; seed++) {
                RandomPsvn file = file(seed);
                Domain domain = Psvn.parse(file.text(), "random", Progress.SILENT);
                String heuristic = file.heuristic();
                Map<List<Integer>, Integer> distances = file.distances();

                List<Solution> solutions = store.search(domain, store.heuristic(domain, heuristic))
                        .solve(
                                distances.keySet().stream()
                                        .map(RandomPsvn::bytes)
                                        .toList(),
                                Duration.ofMinutes(1));

                assertThat(solutions.stream().map(Solution::cost))
                        .as(heuristic + " on " + file.text())
                        .containsExactlyElementsOf(distances.values().stream()
                                .map(cost -> cost == RandomPsvn.UNREACHABLE ? -1 : cost)
                                .toList());
            }
        }
    }

    @Test
    void exactEqualsSearchOrRefusesForAFreeCycle() {
        int accepted = 0;
        try (Store store = Store.open(folder, 2, Progress.SILENT)) {
            for (int seed = 0; seed < DOMAINS; seed++) {
                RandomPsvn file = file(seed);
                Domain domain = Psvn.parse(file.text(), "random", Progress.SILENT);
                String heuristic = file.heuristic();
                Search search = store.search(domain, store.heuristic(domain, heuristic));
                List<byte[]> starts = search.randomStarts(4);
                List<SweepResult> exact;
                try {
                    SweepPlan plan = search.sweep().starts(starts).thresholds(4).methods(CountMethod.EXACT);
                    exact = List.of(
                            plan.run().get(0), plan.generatedNodes().run().get(0));
                } catch (InvalidInputException refusal) {
                    assertThat(file.text()).as(refusal.getMessage()).contains("COST 0");
                    continue;
                }
                Nodes nodes = search.count(starts, 4);
                assertThat(exact.stream().map(row -> row.total().longValueExact()))
                        .as(heuristic + " on " + file.text())
                        .containsExactly(nodes.expanded(), nodes.generated());
                accepted++;
            }
        }
        assertThat(accepted).isGreaterThan(DOMAINS / 2);
    }
}
