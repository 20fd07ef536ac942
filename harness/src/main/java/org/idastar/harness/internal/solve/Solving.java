package org.idastar.harness.internal.solve;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.idastar.engine.Domain;
import org.idastar.engine.internal.search.FastTree;
import org.idastar.engine.internal.search.SearchTree;
import org.idastar.engine.internal.search.quick.QuickSearch;
import org.idastar.engine.internal.search.solve.Checkpoint;
import org.idastar.engine.internal.search.solve.GoalSite;
import org.idastar.engine.internal.search.solve.SolveLog;
import org.idastar.engine.internal.search.solve.SolveResult;
import org.idastar.engine.internal.search.solve.Solver;
import org.idastar.harness.internal.solve.forecast.Growth;
import org.idastar.harness.internal.solve.forecast.Outlook;
import org.idastar.harness.internal.solve.forecast.Prospect;
import org.idastar.harness.internal.solve.record.Position;
import org.idastar.harness.internal.solve.record.SolveHeader;
import org.idastar.harness.internal.solve.record.SolveJournal;
import org.idastar.harness.internal.start.Starts;
import org.idastar.store.Progress;
import org.idastar.store.internal.TableStore;
import org.jspecify.annotations.Nullable;

/** The ways to solve some starts: for one optimal solution, for all of them, quickly with no proof, or only in a forecast. */
public final class Solving {
    /** A quick solve and a forecast build only what takes about so long on one core. */
    static final double BRIEF_BUILD_SECONDS = 5;

    /** Hears of each optimal solution, and then as any listener of the start's end. */
    public interface Solutions {
        /** The result's counts and time are those so far. */
        void found(int start, SolveResult solution);
    }

    private final TableStore store;
    private final Domain domain;
    private final SolveOptions options;
    private final Starts starts;
    private final Supplier<SearchTree> named;
    private final Supplier<Ladder> ladders;
    private final @Nullable Ladder ladder;
    private final Function<FastTree, QuickSearch> quick;

    /** The tree is {@code named} unless fast search {@code chooses} it, by one of the ladders. */
    public Solving(
            TableStore store,
            Domain domain,
            SolveOptions options,
            Starts starts,
            Supplier<SearchTree> named,
            Supplier<Ladder> ladders,
            boolean chooses) {
        this.ladders = ladders;
        this.store = store;
        this.domain = domain;
        this.options = options;
        this.starts = starts;
        this.named = named;
        ladder = chooses ? ladders.get() : null;
        quick = QuickSearch.best(domain, store, options.memory());
    }

    /** What a running solve has left, from the beginning of an iteration. Empty while it knows no good solution. */
    public Optional<Outlook.Left> outlook(SearchTree tree, Checkpoint known, int step, Growth growth) {
        double generatedEach = (known.generated() + 1.0) / (known.expanded() + 1.0);
        return known.best()
                .filter(best -> !options.quick())
                .flatMap(best -> {
                    int lower = Math.min(known.lowerBound(), best.cost());
                    return Outlook.of(new Outlook.Evidence(
                            lower,
                            lower,
                            best,
                            step,
                            growth,
                            quick.apply(FastTree.same(tree)),
                            known.effort(),
                            growth,
                            generatedEach));
                })
                .map(outlook -> new Outlook.Left(
                        outlook.likelyCost(),
                        options.fast() ? outlook.fast(true, 0) : outlook.plain(OptionalDouble.empty(), false, 0)));
    }

    private FastTree firstTree() {
        return ladder != null ? ladder.first() : options.fast() ? FastTree.of(named.get()) : FastTree.same(named.get());
    }

    private Solver solver() {
        if (options.quick()) {
            // A domain's own quick search has no use for larger tables, and a beam has. It gains more by width than by
            // many operands.
            FastTree tree = ladder == null || domain instanceof QuickSearch.Source
                    ? firstTree()
                    : ladder.usual(FastTree.same(ladder.atHand(BRIEF_BUILD_SECONDS)));
            return new Solver(() -> tree, store.workers()).helpedBy(quick).quick();
        }
        Solver solver = options.fast()
                ? new Solver(ladder == null ? this::firstTree : ladder, store.workers())
                : new Solver(named.get(), store.workers());
        return solver.helpedBy(quick);
    }

    /** Solves each start in order. */
    public void solve(Optional<GoalSite> site, Solver.Listener listener) {
        solve(SolveLog.NONE, site, listener);
    }

    /** The same, but goes on from what a results file holds, and adds to it. */
    public void solve(Path out, SolveHeader header, Optional<GoalSite> site, Solver.Listener listener) {
        try (SolveJournal journal = SolveJournal.open(
                out,
                header,
                domain,
                starts,
                () -> ladder == null ? Position.FIXED : ladder.position(),
                store.progress())) {
            if (IntStream.range(0, starts.size())
                    .allMatch(start -> journal.result(start).isPresent())) {
                IntStream.range(0, starts.size())
                        .forEach(start ->
                                listener.finished(start, journal.result(start).orElseThrow()));
                return;
            }
            if (ladder != null) {
                ladder.resume(journal.resumedPosition());
            }
            solve(journal, site, listener);
        }
    }

    private void solve(SolveLog log, Optional<GoalSite> site, Solver.Listener listener) {
        Solver solver = solver().keeping(log);
        site.ifPresent(solver::at);
        solver.solve(starts.size(), starts::state, options.limit(), listener);
    }

    /** Finds each start's optimal cost, and then lists its solutions. A start whose list is cut short ends as out of time. */
    public void solveAll(Solver.Listener listener, Solutions solutions) {
        solve(Optional.empty(), new Listing(store.workers(), domain, starts, options.limit(), listener, solutions));
    }

    /** Forecasts each start's solve in order, in about the options' time for each. With no limit, a longer solve gets a longer look. */
    public void forecast(ObjIntConsumer<Prospect> prospects) {
        Forecaster forecaster = new Forecaster(store, options, starts, firstTree(), ladder, ladders, quick);
        try (Progress.Task task = store.progress().begin("forecasting", starts.size())) {
            for (int start = 0; start < starts.size(); start++) {
                prospects.accept(forecaster.forecast(start), start);
                task.advance(1);
            }
        }
    }
}
