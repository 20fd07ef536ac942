package org.idastar.harness.internal.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.idastar.engine.internal.expression.OpenHeuristic;
import org.idastar.engine.internal.search.NodeCounts;
import org.idastar.engine.internal.search.SearchTree;
import org.idastar.engine.internal.search.Subtree;
import org.idastar.engine.internal.search.parallel.ParallelSearch;
import org.idastar.engine.internal.search.solve.SolveResult;
import org.idastar.engine.internal.tiles.Tiles;
import org.idastar.harness.internal.start.Starts;
import org.idastar.store.Progress;
import org.idastar.store.internal.TableStore;
import org.idastar.store.internal.work.Workers;
import org.junit.jupiter.api.Test;

class SolveWatchTest {
    private static final long SECOND = 1_000_000_000;

    private final Tiles tiles = Tiles.blankFirst(4, 4);
    private final byte[] start = tiles.state(new byte[] {1, 5, 2, 3, 4, 0, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15});
    private final List<String> notices = new ArrayList<>();
    private final Map<String, long[]> doneAndTotal = new HashMap<>();
    private long nanos;
    private SearchTree tree;

    private SolveWatch watch(int starts) {
        Progress recorder = new Progress() {
            @Override
            public void notice(String message) {
                notices.add(message);
            }

            @Override
            public Task begin(String name, long total) {
                doneAndTotal.put(name, new long[] {0, total});
                return steps -> doneAndTotal.get(name)[0] += steps;
            }
        };
        tree = new SearchTree(
                OpenHeuristic.open(tiles, "md", new TableStore(Path.of("unused"), new Workers(1), recorder)), false, 1);
        return new SolveWatch(
                Starts.of(tiles, Collections.nCopies(starts, start)),
                recorder,
                (result, number) -> {},
                (searched, known, step, growth) -> Optional.empty(),
                () -> nanos);
    }

    private void finish(SolveWatch watch, int threshold, long expanded) {
        watch.iterationFinished(
                0, tree, new Subtree(start, threshold), new NodeCounts(new long[] {expanded}, new long[] {2 * expanded
                }));
    }

    private NodeCounts count(int threshold) {
        return new ParallelSearch(tree, new Workers(1)).count(new Subtree(start, threshold));
    }

    @Test
    void aLongIterationShowsItsShareAndWhatTheNextWouldCost() {
        try (SolveWatch watch = watch(1)) {
            long nodes = count(26).expanded();
            watch.iterationFinished(0, tree, new Subtree(start, 22), count(22));
            watch.iterationFinished(0, tree, new Subtree(start, 24), count(24));
            watch.iterationBegun(0, tree, new Subtree(start, 26));
            nanos += SECOND;
            watch.advanced(nodes / 60);
            watch.advanced(5);

            assertThat(doneAndTotal.get("threshold 26")[0]).isEqualTo(nodes / 60 + 5);
            assertThat(doneAndTotal.get("threshold 26")[1]).isCloseTo(nodes, withinPercentage(25));
            Matcher forecast = Pattern.compile(
                            "threshold 26 will take about (\\d+) seconds .*; the next, 28, would take about (\\d+) minutes")
                    .matcher(notices.get(2));
            assertThat(forecast.matches()).as(notices.get(2)).isTrue();
            assertThat(Double.parseDouble(forecast.group(1))).isCloseTo(60, withinPercentage(25));
            assertThat(Double.parseDouble(forecast.group(2)))
                    .isCloseTo((double) count(28).expanded() / (double) nodes, within(1.5));
        }
    }

    @Test
    void anIterationOfAFewSecondsIsForecastFromTheLastGrowth() {
        try (SolveWatch watch = watch(1)) {
            finish(watch, 22, 100);
            finish(watch, 24, 600);
            watch.iterationBegun(0, tree, new Subtree(start, 26));
            nanos += SECOND;
            watch.advanced(900);

            assertThat(doneAndTotal.get("threshold 26")).containsExactly(900, 3600);
            assertThat(notices.get(2)).contains("about 4 seconds", "28, would take about 24 seconds");
        }
    }

    @Test
    void theForecastIsRenewedWhenThePaceChanges() {
        try (SolveWatch watch = watch(1)) {
            finish(watch, 22, 100);
            finish(watch, 24, 600);
            watch.iterationBegun(0, tree, new Subtree(start, 26));
            nanos += SECOND;
            watch.advanced(900);
            nanos += 9 * SECOND;
            watch.advanced(100);

            assertThat(notices.get(3)).startsWith("the rest of threshold 26 will take about 26 seconds");
        }
    }

    @Test
    void aClustersStartingUpIsNotTakenForItsPace() {
        try (SolveWatch watch = watch(1)) {
            finish(watch, 22, 100);
            watch.iterationBegun(0, tree, new Subtree(start, 24));
            watch.advanced(600);
            nanos += SECOND;
            finish(watch, 24, 600);
            watch.iterationBegun(0, tree, new Subtree(start, 26));
            nanos += 10 * SECOND;
            watch.advanced(60);

            assertThat(notices.get(2)).contains("26 will take about 6 seconds", "28, would take about 36 seconds");
        }
    }

    @Test
    void aShortIterationHasNoForecast() {
        try (SolveWatch watch = watch(1)) {
            watch.iterationFinished(0, tree, new Subtree(start, 22), count(22));
            watch.iterationFinished(0, tree, new Subtree(start, 24), count(24));
            watch.iterationBegun(0, tree, new Subtree(start, 26));
            nanos += SECOND / 2;
            watch.advanced(count(26).expanded() / 2);

            assertThat(doneAndTotal).isEmpty();
            assertThat(notices).hasSize(2);
        }
    }

    @Test
    void amongManyStartsOnlyASlowOneShowsItsThresholds() {
        try (SolveWatch watch = watch(50)) {
            watch.iterationFinished(0, tree, new Subtree(start, 2), count(2));
            watch.finished(0, new SolveResult(SolveResult.Status.SOLVED, 2, Optional.empty(), 3, 5, 0, ""));
            watch.iterationFinished(1, tree, new Subtree(start, 2), count(2));
            nanos += 2 * SECOND;
            watch.iterationFinished(1, tree, new Subtree(start, 4), count(4));

            assertThat(notices)
                    .map(line -> line.substring(0, line.indexOf(':')))
                    .containsExactly("start 2, threshold 2", "start 2, threshold 4");
            assertThat(doneAndTotal.get("solving")).containsExactly(1, 50);
        }
    }
}
