package org.idastar.engine.internal.search.quick;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BooleanSupplier;
import org.idastar.engine.Domain;
import org.idastar.engine.Draws;
import org.idastar.engine.internal.expression.OpenHeuristic;
import org.idastar.engine.internal.search.Expander;
import org.idastar.engine.internal.search.FastTree;
import org.idastar.engine.internal.search.NodeCounts;
import org.idastar.engine.internal.search.SearchTree;
import org.idastar.engine.internal.search.Subtree;
import org.idastar.engine.internal.search.solve.Route;
import org.idastar.engine.internal.search.solve.SolveResult;
import org.idastar.engine.internal.search.solve.Solver;
import org.idastar.engine.internal.tiles.Tiles;
import org.idastar.store.Progress;
import org.idastar.store.internal.TableStore;
import org.idastar.store.internal.work.Workers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BeamTest {
    private static final Tiles FIFTEEN = Tiles.blankFirst(4, 4);

    @TempDir
    static Path folder;

    private static OpenHeuristic open(Domain domain, String heuristic) {
        return OpenHeuristic.open(domain, heuristic, new TableStore(folder, new Workers(2), Progress.SILENT));
    }

    private static byte[] random(Domain domain, int number) {
        byte[] state = domain.goal();
        domain.randomState(new Draws(1, number), state);
        return state;
    }

    private static Optional<int[]> find(OpenHeuristic heuristic, int threads, byte[] start, int below, long effort) {
        return new Beam(FastTree.same(new SearchTree(heuristic, false, 0)), new Workers(threads))
                .find(start, below, effort, () -> false);
    }

    @Test
    void aWideBeamFindsTheLeftmostOptimalSolutionAndNoneBelowIt() {
        Tiles eight = Tiles.blankFirst(3, 3);
        OpenHeuristic md = open(eight, "md");
        for (int number = 0; number < 10; number++) {
            byte[] start = random(eight, number);
            SolveResult plain = new Solver(new SearchTree(md, false, 0), new Workers(1)).solve(start);
            assertThat(Route.of(
                                    eight,
                                    start,
                                    find(md, 2, start, Expander.NO_THRESHOLD, 1 << 22)
                                            .orElseThrow())
                            .moves())
                    .isEqualTo(plain.moves());
            assertThat(find(md, 1, start, plain.cost(), 1 << 20)).isEmpty();
        }
    }

    @Test
    void aTableOfSomeTilesDoesNotLeaveItToWander() {
        for (int number = 0; number < 3; number++) {
            // No 15-puzzle needs over 80 moves.
            assertThat(find(open(FIFTEEN, "pdb(1-4)"), 1, random(FIFTEEN, number), Expander.NO_THRESHOLD, 200_000)
                            .orElseThrow())
                    .hasSizeLessThanOrEqualTo(80);
        }
    }

    @Test
    void theMovesDoNotDependOnTheThreads() {
        OpenHeuristic md = open(FIFTEEN, "md");
        byte[] start = random(FIFTEEN, 0);
        assertThat(find(md, 3, start, Expander.NO_THRESHOLD, 400_000).orElseThrow())
                .isEqualTo(find(md, 1, start, Expander.NO_THRESHOLD, 400_000).orElseThrow());
    }

    @ParameterizedTest
    @ValueSource(strings = {"additive", "zpdb"})
    void theTunedGuideGivesTheGeneralOnesValues(String kind) {
        OpenHeuristic heuristic = open(FIFTEEN, "max(%1$s,reflect(%1$s))".formatted(kind + "(1-3/4-7/8-11/12-15)"));
        Guide tuned = FIFTEEN.tunedGuide(heuristic).orElseThrow().get();
        Guide general = new GeneralGuide(heuristic);
        byte[] state = random(FIFTEEN, 1);
        long[] notes = new long[tuned.noteWords()];
        long[] changes = new long[tuned.changeWords()];
        tuned.begin(state, notes);
        for (int move : new Random(1).ints(3000, 0, 4).toArray()) {
            if (FIFTEEN.applies(state, move)) {
                FIFTEEN.apply(state, move);
                long[][] sums = new long[2][1];
                int[][] highest = new int[2][1];
                tuned.add(state, move, notes, 0, changes, 0);
                tuned.value(changes, sums[0], highest[0]);
                general.add(state, move, notes, 0, changes, 0);
                general.value(changes, sums[1], highest[1]);
                assertThat(sums[0]).isEqualTo(sums[1]);
                assertThat(highest[0]).isEqualTo(highest[1]);
                tuned.change(state, move, notes, 0, changes, 0);
            }
        }
    }

    @Test
    void anOptimalFirstSolutionSparesFastSearchItsLastIterationAndLeavesPlainSearchAsItWas() {
        SearchTree tree = new SearchTree(open(FIFTEEN, "md"), false, 0);
        // Korf's instance 2, of 55 moves.
        byte[] start = FIFTEEN.state(new byte[] {13, 5, 4, 10, 9, 12, 8, 14, 2, 3, 7, 1, 0, 15, 11, 6});
        SolveResult plain = new Solver(tree, new Workers(1)).solve(start);
        QuickSearch oracle = new QuickSearch() {
            @Override
            public Optional<int[]> find(byte[] from, int below, long effort, BooleanSupplier outOfTime) {
                return Optional.of(
                        plain.moves().stream().mapToInt(Integer::intValue).toArray());
            }

            @Override
            public long leastEffort() {
                return 1;
            }

            @Override
            public long mostEffort() {
                return 1;
            }
        };
        List<Integer> thresholds = new ArrayList<>();
        new Solver(() -> FastTree.same(tree), new Workers(2))
                .helpedBy(any -> oracle)
                .solve(1, i -> start, Solver.NO_LIMIT, new Solver.Listener() {
                    @Override
                    public void iterationFinished(
                            int number, SearchTree searched, Subtree iteration, NodeCounts counts) {
                        thresholds.add(iteration.threshold());
                    }

                    @Override
                    public void finished(int number, SolveResult result) {
                        assertThat(result.moves()).isEqualTo(plain.moves());
                    }
                });
        assertThat(thresholds).endsWith(53);
        assertThat(new Solver(tree, new Workers(1))
                        .helpedBy(any -> oracle)
                        .solve(start)
                        .generated())
                .isEqualTo(plain.generated());
    }
}
