package org.idastar.harness;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.idastar.engine.internal.search.NodeKind;
import org.idastar.harness.internal.method.NodeTotal;
import org.idastar.harness.internal.method.Starts;
import org.idastar.harness.internal.model.Context;
import org.idastar.harness.internal.model.ModelOptions;
import org.idastar.harness.internal.sample.Precision;
import org.idastar.harness.internal.sweep.Grouping;
import org.idastar.harness.internal.sweep.Method;
import org.idastar.harness.internal.sweep.Sweep;
import org.idastar.harness.internal.sweep.SweepRequest;
import org.idastar.harness.internal.sweep.SweepRow;

/** What {@code idastar sweep} and {@code predict} do, with a method for each option. One thread may call. */
public final class SweepPlan {
    /** What each threshold's nodes are split by. */
    public enum GroupBy {
        /** The start's heuristic value. */
        H,
        /** The start. */
        START,
        /** The number of moves from the start. */
        DEPTH
    }

    /** What CDP conditions on. */
    public enum Conditioning {
        /** The heuristic's value. */
        VALUE,
        /** The value and the node's type: the default. */
        TYPED,
        /** Also each table's own value. */
        PARTS
    }

    private final Search search;
    private final Store store;

    /** Settings wait here until the run, so that a plan keeps no table mapped. */
    private final List<Consumer<SweepRequest.Builder>> settings = new ArrayList<>();

    private ModelOptions models = ModelOptions.DEFAULT;

    SweepPlan(Search search, Store store) {
        this.search = search;
        this.store = store;
    }

    private SweepPlan with(Consumer<SweepRequest.Builder> setting) {
        settings.add(setting);
        return this;
    }

    /** The starts. With none, the formulas give the mean over all states. */
    public SweepPlan starts(List<byte[]> starts) {
        Starts checked = States.solvable(search.tree().domain(), starts);
        return with(request -> request.starts(checked));
    }

    /** The thresholds. With none, some that take seconds are chosen. */
    public SweepPlan thresholds(int... thresholds) {
        List<Integer> list = Arrays.stream(thresholds).boxed().toList();
        return with(request -> request.thresholds(list));
    }

    /** The methods, in the order of their rows. With none: those of search, exact, KRE and CDP2 that apply. */
    public SweepPlan methods(CountMethod... methods) {
        List<Method> list =
                Stream.of(methods).map(method -> Method.valueOf(method.name())).toList();
        return with(request -> request.methods(list));
    }

    /** Leaves out the search, and tells in each row how long it would take. */
    public SweepPlan predictOnly() {
        return with(SweepRequest.Builder::predictOnly);
    }

    /** Uses a start at a threshold only if IDA* would run that iteration on it. */
    public SweepPlan restrict() {
        return with(request -> request.restrict(true));
    }

    /** Gives a row for each group. */
    public SweepPlan groupBy(GroupBy grouping) {
        return with(request -> request.groupBy(Grouping.valueOf(grouping.name())));
    }

    /** Counts generated nodes in place of expanded ones. */
    public SweepPlan generatedNodes() {
        return with(request -> request.nodes(NodeKind.GENERATED));
    }

    /** Sets what CDP conditions on. */
    public SweepPlan context(Conditioning context) {
        models = new ModelOptions(Context.valueOf(context.name()), models.samples());
        return this;
    }

    /** Samples the model from so many states, even where it could be exact. */
    public SweepPlan modelSamples(long states) {
        models = new ModelOptions(models.context(), OptionalLong.of(states));
        return this;
    }

    /** Seeds CDP from a real search to this depth. */
    public SweepPlan lookahead(int depth) {
        return with(request -> request.lookahead(depth));
    }

    /** Sizes each run of {@link CountMethod#SAMPLE} for this relative error, such as 0.05, within a time limit. */
    public SweepPlan precision(double relative, Duration timeLimit) {
        Precision precision = new Precision(relative, timeLimit);
        return with(request -> request.precision(precision));
    }

    /** Records each finished piece in this file, from which the same sweep resumes. */
    public SweepPlan recordIn(Path file) {
        return with(request -> request.out(file));
    }

    /** All the rows, by threshold, group and method. */
    public List<SweepResult> run() {
        List<SweepResult> rows = new ArrayList<>();
        run(rows::add);
        return List.copyOf(rows);
    }

    /**
     * Hands on each row as soon as it is known.
     *
     * @throws IllegalStateException at the end, if the exact count differed from the search; an abstraction that does
     *     not respect the moves has that effect
     */
    public void run(Consumer<SweepResult> rows) {
        SweepRequest.Builder request = SweepRequest.builder(search.tree()).models(models);
        settings.forEach(setting -> setting.accept(request));
        List<String> mismatches = Sweep.run(request.build(), store.tables(), row -> rows.accept(result(row)));
        if (!mismatches.isEmpty()) {
            throw new IllegalStateException(String.join("\n", mismatches));
        }
    }

    private static SweepResult result(SweepRow row) {
        Optional<NodeTotal.Interval> interval = row.total().interval();
        return new SweepResult(
                row.threshold(),
                row.group(),
                row.starts(),
                CountMethod.valueOf(row.method().name()),
                row.total().nodes(),
                row.mean(),
                row.ratio(),
                interval.stream().mapToDouble(NodeTotal.Interval::low).findAny(),
                interval.stream().mapToDouble(NodeTotal.Interval::high).findAny(),
                row.seconds(),
                row.searchSeconds());
    }
}
