package org.idastar.harness.internal.cli.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.LongSupplier;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import org.idastar.engine.internal.expression.Vocabulary;
import org.idastar.engine.internal.search.NodeCounts;
import org.idastar.engine.internal.search.SearchTree;
import org.idastar.engine.internal.search.Subtree;
import org.idastar.engine.internal.search.solve.Checkpoint;
import org.idastar.engine.internal.search.solve.Route;
import org.idastar.engine.internal.search.solve.SolveResult;
import org.idastar.engine.internal.search.solve.Solver;
import org.idastar.harness.internal.output.Cells;
import org.idastar.harness.internal.predict.sample.RoughCounter;
import org.idastar.harness.internal.solve.forecast.Growth;
import org.idastar.harness.internal.solve.forecast.Outlook;
import org.idastar.harness.internal.solve.forecast.Spread;
import org.idastar.harness.internal.start.Starts;
import org.idastar.store.Progress;
import org.idastar.store.internal.work.Amounts;
import org.jspecify.annotations.Nullable;

/**
 * Tells the user how {@code solve} is going: each threshold as it ends, and for a long iteration its share done and what the rest of the solve will cost. Only an iteration that is expected to take many seconds is sampled, so short ones pay nothing.
 */
final class SolveWatch implements Solver.Listener, AutoCloseable {
    /** With more starts than this, only the slow ones show their thresholds. */
    private static final int FEW_STARTS = 10;

    private static final double SLOW_START_SECONDS = 1;
    private static final double PACE_KNOWN_SECONDS = 0.25;
    private static final double LONG_ITERATION_SECONDS = 2;

    /** Below this, warming the sampler up would be a noticeable share, and the last growth serves in its place. */
    private static final double WORTH_SAMPLING_SECONDS = 15;

    /** Sampled nodes for each second of an iteration. At a few microseconds each, two samples take under 1% of it. */
    private static final double SAMPLED_NODES_PER_SECOND = 1000;

    /** Where moves cost more than 1, a threshold says little of the depth. */
    private static final int MOST_LEVELS = 200;

    /** The pace is looked at again ever more rarely, and the forecast is renewed if it is off by this factor. */
    private static final double PACE_CHANGE = 1.4;

    private static final double LOOK_GROWTH = 3;

    private static final int LEAST_WIDTH = 64;
    private static final int MOST_WIDTH = 2048;

    /** Takes what is not only for the eye. */
    interface Results extends ObjIntConsumer<SolveResult> {
        default void iteration(int start, SearchTree tree, Subtree iteration, NodeCounts counts) {}

        default void interrupted(SolveResult known, int start) {}
    }

    /** Says what the whole solve has left, if it can. */
    interface Outlooks {
        Optional<Outlook.Left> of(SearchTree tree, Checkpoint known, int step, Growth growth);
    }

    private record Finished(int threshold, NodeCounts counts) {}

    private final Starts starts;
    private final Progress progress;
    private final Results results;
    private final Outlooks outlooks;
    private final LongSupplier nanoClock;
    private final Progress.Task allStarts;
    private final List<Finished> finished = new ArrayList<>();
    private int shown;
    private int start;
    private @Nullable SearchTree tree;
    private @Nullable Subtree iteration;
    private long startBeganNanos;
    private long iterationBeganNanos;
    private @Nullable Checkpoint known;

    /** The nodes of this iteration that this run has expanded, and that earlier ones had. */
    private long iterationNodes;

    private long resumedNodes;

    /** The nodes a second of the last iteration that was timed. */
    private double lastPace;

    /** Tells this iteration's forecast at any pace; the pace that it last told; and when to see whether that still holds. */
    private DoubleConsumer teller = pace -> {};

    private double toldPace;
    private double nextLookSeconds;
    private Progress.@Nullable Task bar;

    SolveWatch(Starts starts, Progress progress, Results results, Outlooks outlooks, LongSupplier nanoClock) {
        this.outlooks = outlooks;

        this.starts = starts;
        this.progress = progress;
        this.results = results;
        this.nanoClock = nanoClock;
        allStarts = starts.size() > 1 ? progress.begin("solving", starts.size()) : steps -> {};
        startBeganNanos = nanoClock.getAsLong();
    }

    @Override
    public void iterationBegun(int number, SearchTree searched, Subtree begun) {
        start = number;
        tree = searched;
        iteration = begun;
        iterationBeganNanos = nanoClock.getAsLong();
        iterationNodes = 0;
        resumedNodes = 0;
    }

    @Override
    public void bounded(int number, Checkpoint latest) {
        known = latest;
    }

    @Override
    public void resumed(long expandedNodes) {
        resumedNodes = expandedNodes;
    }

    @Override
    public void interrupted(int number, Supplier<SolveResult> result) {
        closeBar();
        results.interrupted(result.get(), number);
    }

    @Override
    public void advanced(long expandedNodes) {
        boolean firstReport = iterationNodes == 0;
        iterationNodes += expandedNodes;
        if (bar != null) {
            bar.advance(expandedNodes);
        }
        double seconds = secondsSince(iterationBeganNanos);
        if (bar != null) {
            // The first pace was taken in a moment, perhaps before the JIT compiler had run.
            double pace = (double) iterationNodes / seconds;
            if (seconds >= nextLookSeconds) {
                nextLookSeconds = LOOK_GROWTH * seconds;
                if (Math.max(pace / toldPace, toldPace / pace) > PACE_CHANGE) {
                    teller.accept(pace);
                }
            }
            return;
        }
        if (iteration != null && seconds >= PACE_KNOWN_SECONDS && iterationNodes > 0) {
            // A first report that comes this late is a cluster's, whose time went on starting up and on unfinished
            // tasks.
            double nodesPerSecond = Math.max((double) iterationNodes / seconds, firstReport ? lastPace : 0);
            double expectedSeconds = Math.max(seconds, extrapolatedNodes() / nodesPerSecond);
            if (expectedSeconds >= LONG_ITERATION_SECONDS) {
                forecast(
                        Objects.requireNonNull(tree),
                        Objects.requireNonNull(iteration),
                        nodesPerSecond,
                        expectedSeconds);
            }
        }
    }

    /** This iteration's nodes if the tree grows as it last did; 0 until it has. */
    private double extrapolatedNodes() {
        return finished.isEmpty()
                ? 0
                : growth() * (double) finished.get(finished.size() - 1).counts().expanded();
    }

    private double growth() {
        int last = finished.size() - 1;
        return last < 1
                ? 0
                : (double) finished.get(last).counts().expanded()
                        / (double) finished.get(last - 1).counts().expanded();
    }

    private void forecast(SearchTree tree, Subtree iteration, double nodesPerSecond, double expectedSeconds) {
        int threshold = iteration.threshold();
        showThresholds();
        int step = finished.isEmpty()
                ? Vocabulary.of(tree.domain()).thresholdStep(tree.heuristic().expression())
                : threshold - finished.get(finished.size() - 1).threshold();
        int next = (int) Math.min((long) threshold + step, tree.maxThreshold());
        Growth growth = new Growth();
        int upper = known == null ? next : known.best().map(Route::cost).orElse(next);
        double nodes = extrapolatedNodes();
        double nextNodes = nodes * growth();
        // Sampling knows nothing of a table of seen states.
        if (tree.isDivisible() && (expectedSeconds >= WORTH_SAMPLING_SECONDS || nodes < (double) iterationNodes)) {
            int width = (int) Math.max(
                    LEAST_WIDTH,
                    Math.min(
                            MOST_WIDTH,
                            expectedSeconds * SAMPLED_NODES_PER_SECOND / (Math.min(threshold, MOST_LEVELS) + 1)));
            RoughCounter counter = new RoughCounter(tree);
            nodes = Math.max((double) iterationNodes, counter.expanded(iteration, width));
            nextNodes = counter.expanded(new Subtree(iteration.start(), next), width);
            if (upper > next && upper <= tree.maxThreshold()) {
                growth.with(upper, counter.expanded(new Subtree(iteration.start(), upper), width));
            }
        }
        growth.with(next, nextNodes).with(threshold, nodes);
        nextLookSeconds = Math.max(LONG_ITERATION_SECONDS, LOOK_GROWTH * secondsSince(iterationBeganNanos));
        teller = pace ->
                tell(tree, threshold, next > upper ? OptionalInt.empty() : OptionalInt.of(next), step, growth, pace);
        teller.accept(nodesPerSecond);
    }

    private void tell(
            SearchTree tree, int threshold, OptionalInt next, int step, Growth growth, double nodesPerSecond) {
        long done = resumedNodes + iterationNodes;
        // A bar times itself, so it leaves out what was done long before it.
        long before = bar == null ? resumedNodes : done;
        long left = Math.max(0, Math.round(growth.nodes(threshold)) - before);
        String name = name() + (before > 0 ? "the rest of threshold " : "threshold ") + threshold;
        closeBar();
        toldPace = nodesPerSecond;
        progress.notice(
                name + " will take " + Amounts.time((double) left / nodesPerSecond) + " unless it finds a solution"
                        + (next.isEmpty()
                                ? ""
                                : "; the next, " + next.getAsInt() + ", would take "
                                        + Amounts.time(growth.nodes(next.getAsInt()) / nodesPerSecond)));
        Progress.Task task = progress.begin(name + whole(tree, step, growth, (double) done, nodesPerSecond), left);
        task.advance(done - before);
        bar = task;
    }

    /** Tells of the whole solve, and returns a few words of that for the bar. */
    private String whole(SearchTree tree, int step, Growth growth, double done, double nodesPerSecond) {
        Checkpoint bounds = known;
        Optional<Outlook.Left> left = bounds == null ? Optional.empty() : outlooks.of(tree, bounds, step, growth);
        if (bounds == null || left.isEmpty()) {
            return "";
        }
        DoubleUnaryOperator seconds = nodes -> Math.max(0, nodes - done) / nodesPerSecond;
        Spread nodes = left.get().nodes();
        int upper = bounds.best().orElseThrow().cost();
        progress.notice(name() + "the length is "
                + (bounds.lowerBound() < upper
                        ? bounds.lowerBound() + " to " + upper + ", likely "
                                + left.get().likelyCost()
                        : upper)
                + "; the rest of the solve will take "
                + range(
                        seconds.applyAsDouble(nodes.median()),
                        seconds.applyAsDouble(nodes.low()),
                        seconds.applyAsDouble(nodes.high())));
        return " (solve: " + Amounts.time(seconds.applyAsDouble(nodes.median())) + ")";
    }

    /** A time with its 90% interval. */
    static String range(double seconds, double low, double high) {
        return Amounts.time(seconds)
                + (Amounts.time(low).equals(Amounts.time(high))
                        ? ""
                        : " (90%: " + Amounts.time(low).replace("about ", "") + " to "
                                + Amounts.time(high).replace("about ", "") + ")");
    }

    @Override
    public void iterationFinished(int number, SearchTree searched, Subtree done, NodeCounts counts) {
        results.iteration(number, searched, done, counts);
        if (iteration != null && secondsSince(iterationBeganNanos) > 0) {
            lastPace = (double) iterationNodes / secondsSince(iterationBeganNanos);
        }
        iteration = null;
        start = number;
        closeBar();
        finished.add(new Finished(done.threshold(), counts));
        if (starts.size() <= FEW_STARTS || secondsSince(startBeganNanos) >= SLOW_START_SECONDS) {
            showThresholds();
        }
    }

    private void showThresholds() {
        for (; shown < finished.size(); shown++) {
            Finished done = finished.get(shown);
            progress.notice(name() + "threshold " + done.threshold() + ": "
                    + Cells.readable(done.counts().expanded()) + " expanded, "
                    + Cells.readable(done.counts().generated()) + " generated");
        }
    }

    @Override
    public void finished(int number, SolveResult result) {
        closeBar();
        results.accept(result, number);
        allStarts.advance(1);
        finished.clear();
        known = null;
        iteration = null;
        shown = 0;
        startBeganNanos = nanoClock.getAsLong();
    }

    private String name() {
        return starts.size() == 1 ? "" : "start " + starts.id(start) + ", ";
    }

    private double secondsSince(long nanos) {
        return (double) (nanoClock.getAsLong() - nanos) / 1e9;
    }

    private void closeBar() {
        if (bar != null) {
            bar.close();
            bar = null;
        }
    }

    @Override
    public void close() {
        closeBar();
        allStarts.close();
    }
}
