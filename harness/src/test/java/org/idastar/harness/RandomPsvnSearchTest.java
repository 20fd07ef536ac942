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
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds search to Dijkstra's algorithm, and the exact counter to search, on random files. */
class RandomPsvnSearchTest {
    @TempDir
    Path folder;

    /** By turns with free moves, with costs from 1, and with every cost 1, which has a kernel of its own. */
    private static RandomPsvn file(int seed) {
        return new RandomPsvn(seed, seed % 3 == 0 ? 0 : 1, seed % 3 == 2 ? 1 : 4);
    }

    @Test
    void solveFindsDijkstrasCost() {
        checkSolve(0, 30);
    }

    @Test
    void exactEqualsSearchOrRefusesForAFreeCycle() {
        checkExact(0, 30);
    }

    @Test
    @Tag("large")
    void bothHoldOnManyMoreDomains() {
        checkSolve(30, 300);
        checkExact(30, 300);
    }

    /** A few files have trees that no IDA* could finish; there the bound proved must hold, and the file is left. */
    private void checkSolve(int firstSeed, int endSeed) {
        int left = 0;
        try (Store store = Store.open(folder, 2, Progress.SILENT)) {
            for (int seed = firstSeed; seed < endSeed; seed++) {
                RandomPsvn file = file(seed);
                Domain domain = Psvn.parse(file.text(), "random", Progress.SILENT);
                String heuristic = file.heuristic();
                Search search = store.search(domain, store.heuristic(domain, heuristic));
                for (Map.Entry<List<Integer>, Integer> start : file.distances().entrySet()) {
                    int cost = start.getValue() == RandomPsvn.UNREACHABLE ? -1 : start.getValue();
                    Solution solution = search.solve(List.of(RandomPsvn.bytes(start.getKey())), Duration.ofSeconds(1))
                            .get(0);
                    if (solution.status() == Solution.Status.OUT_OF_TIME) {
                        assertThat(solution.cost()).isLessThanOrEqualTo(cost);
                        left++;
                        break;
                    }
                    assertThat(solution.cost())
                            .as("%s from %s on %s", heuristic, start, file.text())
                            .isEqualTo(cost);
                }
            }
        }
        assertThat(left).isLessThanOrEqualTo((endSeed - firstSeed) / 10);
    }

    private void checkExact(int firstSeed, int endSeed) {
        int accepted = 0;
        try (Store store = Store.open(folder, 2, Progress.SILENT)) {
            for (int seed = firstSeed; seed < endSeed; seed++) {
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
        assertThat(accepted).isGreaterThan((endSeed - firstSeed) / 2);
    }
}
