package org.idastar.harness;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.function.UnaryOperator;
import org.idastar.engine.internal.search.SearchTree;
import org.idastar.engine.internal.search.Subtree;
import org.idastar.engine.internal.search.solve.SolveResult;
import org.idastar.engine.internal.search.solve.Solver;
import org.idastar.harness.internal.job.Job;
import org.idastar.harness.internal.solve.SolveOptions;
import org.idastar.harness.internal.solve.Solving;
import org.idastar.harness.internal.solve.record.SolveHeader;
import org.idastar.harness.internal.solve.record.SolveMerge;
import org.idastar.harness.internal.start.Starts;
import org.idastar.harness.internal.sweep.plan.Shard;
import org.idastar.store.InvalidInputException;
import org.idastar.store.Progress;

/** A solve of some starts, to be set up and then run, forecast, or listed in full. For one thread. */
public final class SolvePlan {
    private final Search search;
    private final Starts all;
    private Optional<Duration> timeLimit = Optional.empty();
    private Optional<Path> out = Optional.empty();
    private Shard shard = Shard.WHOLE;
    private boolean quick;

    SolvePlan(Search search, List<byte[]> starts) {
        this.search = search;
        all = States.checked(search.domain(), starts);
    }

    /** The time for each start. Without it a solve has no limit, a quick one takes about a second, and a forecast 1 to 5 seconds. */
    public SolvePlan timeLimit(Duration limit) {
        timeLimit = Optional.of(limit.compareTo(Solver.NO_LIMIT) < 0 ? limit : Solver.NO_LIMIT);
        return this;
    }

    /** Has {@link #run} spend its time on a short solution rather than on a proof. */
    public SolvePlan quick() {
        quick = true;
        return this;
    }

    /** Has {@link #run} record finished work in a results file, and go on from what that holds. */
    public SolvePlan recordIn(Path file) {
        out = Optional.of(file);
        return this;
    }

    /** Takes only start {@code number}, counting from 1, and every {@code count}-th after it. */
    public SolvePlan shard(int number, int count) {
        shard = new Shard(number, count);
        return this;
    }

    /** The answers in the results files of a solve's shards, in the order of all the starts. */
    public static List<Answer> merge(List<Path> files) {
        return SolveMerge.of(files).rows().stream()
                .map(row -> Answer.of(row.result(), row.moves()))
                .toList();
    }

    /** An answer for each start, in order. */
    public List<Answer> run() {
        return run(result -> result);
    }

    List<Answer> run(UnaryOperator<SolveResult> check) {
        SolveOptions options = search.options(timeLimit.orElse(quick ? SolveOptions.BRIEF : Solver.NO_LIMIT), quick);
        Job job = search.job();
        Solving solving = job.solving(SolveHeader.share(all, shard), options);
        return answers(
                check,
                listener -> out.ifPresentOrElse(
                        file -> solving.solve(file, job.header(all, options, shard, ""), Optional.empty(), listener),
                        () -> solving.solve(Optional.empty(), listener)));
    }

    /**
     * Hands on every optimal solution as it is found, with its start's place among this shard's, and keeps none. Sequences that the
     * domain's own {@code mayFollow} forbids are left out. It is refused with {@link #quick} or {@link #recordIn}.
     *
     * @return how each start ended: out of time if its list was cut short
     */
    public List<Answer> allSolutions(ObjIntConsumer<Solution> solutions) {
        if (quick || out.isPresent()) {
            throw new InvalidInputException("all solutions cannot be listed by a quick solve, or from a results file");
        }
        Solving solving = search.job()
                .solving(SolveHeader.share(all, shard), search.options(timeLimit.orElse(Solver.NO_LIMIT), false));
        return answers(
                result -> result,
                listener -> solving.solveAll(
                        listener,
                        (start, result) -> solutions.accept(answer(result).solution(), start)));
    }

    /** What a solve of each start to its optimum would take. It builds only tables that take seconds. */
    public List<Forecast> forecast() {
        List<Forecast> forecasts = new ArrayList<>();
        search.job()
                .solving(SolveHeader.share(all, shard), search.options(timeLimit.orElse(Solver.NO_LIMIT), false))
                .forecast((prospect, start) -> forecasts.add(Forecast.of(prospect, answer(prospect.trial()))));
        return List.copyOf(forecasts);
    }

    private Answer answer(SolveResult result) {
        return Answer.of(
                result, result.best().map(route -> route.text(search.domain())).orElse(""));
    }

    private List<Answer> answers(UnaryOperator<SolveResult> check, Consumer<Solver.Listener> solve) {
        Progress progress = search.progress();
        List<Answer> answers = new ArrayList<>();
        try (Progress.Task task = progress.begin("solving", 0)) {
            solve.accept(new Solver.Listener() {
                @Override
                public void iterationBegun(int start, SearchTree tree, Subtree iteration) {
                    progress.notice("start " + (start + 1) + ": threshold " + iteration.threshold());
                }

                @Override
                public void advanced(long expandedNodes) {
                    search.advance(task, expandedNodes);
                }

                @Override
                public void finished(int start, SolveResult result) {
                    search.advance(task, 0);
                    answers.add(answer(check.apply(result)));
                    if (result.status() == SolveResult.Status.PAST_LIMIT) {
                        progress.notice("start " + (start + 1) + ": " + result.limit());
                    }
                }
            });
        }
        return List.copyOf(answers);
    }
}
