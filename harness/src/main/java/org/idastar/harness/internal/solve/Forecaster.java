package org.idastar.harness.internal.solve;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.idastar.engine.internal.expression.Rung;
import org.idastar.engine.internal.expression.Vocabulary;
import org.idastar.engine.internal.search.Expander;
import org.idastar.engine.internal.search.FastTree;
import org.idastar.engine.internal.search.NodeCounts;
import org.idastar.engine.internal.search.SearchTree;
import org.idastar.engine.internal.search.Subtree;
import org.idastar.engine.internal.search.kernel.KernelSource;
import org.idastar.engine.internal.search.quick.QuickSearch;
import org.idastar.engine.internal.search.solve.Checkpoint;
import org.idastar.engine.internal.search.solve.Route;
import org.idastar.engine.internal.search.solve.SolveResult;
import org.idastar.engine.internal.search.solve.Solver;
import org.idastar.harness.internal.predict.sample.RoughCounter;
import org.idastar.harness.internal.predict.sample.SearchTimer;
import org.idastar.harness.internal.solve.forecast.Growth;
import org.idastar.harness.internal.solve.forecast.Outlook;
import org.idastar.harness.internal.solve.forecast.Prospect;
import org.idastar.harness.internal.solve.forecast.Spread;
import org.idastar.harness.internal.start.Starts;
import org.idastar.store.internal.TableStore;
import org.jspecify.annotations.Nullable;

/** Forecasts whole solves, a start at a time: a short search bounds the cost, and sampling sizes the iterations between the bounds. */
final class Forecaster {
    /** The shares of a start's time: for the solve's own beginning, for the bounds, and for sampling. */
    private static final double OPENING_SHARE = 0.04;

    private static final double BOUNDS_SHARE = 0.65;
    private static final double SAMPLING_SHARE = 0.26;

    /** With no time given, a long solve gets a second look: for this share of its own time, and at most so long. */
    private static final double SECOND_LOOK_SHARE = 0.01;

    private static final Duration LONGEST_LOOK = Duration.ofSeconds(4);
    private static final Duration WARM_UP = Duration.ofSeconds(3);

    /** A pilot is one of the short search's iterations, of at most so many nodes. */
    private static final long PILOT_NODES = 20_000;

    private final TableStore store;
    private final SolveOptions options;
    private final Starts starts;
    private final @Nullable Ladder ladder;
    private final Function<FastTree, QuickSearch> quick;
    private final FastTree first;
    private final String firstName;
    private final Supplier<Ladder> ladders;
    private @Nullable FastTree strongest;
    private @Nullable SearchTree allOperands;

    /** The fastest that the starts so far would have moved to. */
    private @Nullable Rung reached;

    private SearchTimer.@Nullable Speed speed;
    private double nodesSoFar;

    /** Without a ladder, {@code first} is the only tree that the solve would use. */
    Forecaster(
            TableStore store,
            SolveOptions options,
            Starts starts,
            FastTree first,
            @Nullable Ladder ladder,
            Supplier<Ladder> ladders,
            Function<FastTree, QuickSearch> quick) {
        this.store = store;
        this.options = options;
        this.starts = starts;
        this.first = first;
        this.ladder = ladder;
        this.quick = quick;
        this.ladders = ladders;
        firstName = ladder == null
                ? first.tree().heuristic().expression().text()
                : ladder.rung().name();
    }

    /** A short search of one start. */
    private final class Trial implements Solver.Listener {
        private final NavigableMap<Integer, NodeCounts> iterations = new TreeMap<>();
        private final FastTree tree;
        private long effort;
        private @Nullable SolveResult result;

        Trial(FastTree tree) {
            this.tree = tree;
        }

        Growth growth() {
            Growth growth = new Growth();
            iterations.forEach((threshold, counts) -> growth.with(threshold, (double) counts.expanded()));
            return growth;
        }

        Trial run(byte[] start, Duration limit, boolean bounding) {
            Solver solver =
                    options.fast() ? new Solver(() -> tree, store.workers()) : new Solver(tree.tree(), store.workers());
            (bounding ? solver.helpedBy(quick).quick() : solver).solve(1, only -> start, limit, this);
            return this;
        }

        @Override
        public void iterationFinished(int start, SearchTree searched, Subtree iteration, NodeCounts counts) {
            iterations.put(iteration.threshold(), counts);
        }

        @Override
        public void bounded(int start, Checkpoint known) {
            effort = known.effort();
        }

        @Override
        public void finished(int start, SolveResult end) {
            result = end;
        }

        SolveResult result() {
            return Objects.requireNonNull(result);
        }

        /** Whether the real solve would do just the same. It may lack a first solution that this one had. */
        boolean isWhole() {
            return result().status() == SolveResult.Status.SOLVED
                    ? iterations.ceilingKey(result().cost()) != null
                    : result().status() != SolveResult.Status.OUT_OF_TIME;
        }

        /** The mean gap of the last few thresholds. */
        int step() {
            int least = Vocabulary.of(first.domain())
                    .thresholdStep(tree.tree().heuristic().expression());
            List<Integer> last = iterations.descendingKeySet().stream().limit(4).toList();
            return last.size() < 2
                    ? least
                    : Math.max(least, (last.get(0) - last.get(last.size() - 1)) / (last.size() - 1) / least * least);
        }
    }

    Prospect forecast(int number) {
        if (options.limit().compareTo(Solver.NO_LIMIT) < 0) {
            return climbed(look(number, options.limit()), number);
        }
        Prospect rough = look(number, SolveOptions.BRIEF);
        Prospect closer = secondLook(rough.expanded().median() * rough.speed().usual())
                .map(time -> look(number, time))
                .orElse(rough);
        return climbed(upper(closer) <= upper(rough) ? closer : rough, number);
    }

    /** The time that a second look at a solve of so many seconds deserves. One that is not twice the first would tell no more. */
    static Optional<Duration> secondLook(double solveSeconds) {
        Duration time = Duration.ofMillis(
                (long) Math.min((double) LONGEST_LOOK.toMillis(), SECOND_LOOK_SHARE * solveSeconds * 1000));
        return Optional.of(time).filter(longer -> longer.compareTo(SolveOptions.BRIEF.multipliedBy(2)) >= 0);
    }

    private static int upper(Prospect prospect) {
        return prospect.trial().best().map(Route::cost).orElse(Expander.NO_THRESHOLD);
    }

    private static Duration share(double share, Duration time) {
        return Duration.ofNanos((long) (share * (double) time.toNanos()));
    }

    /** A forecast in about so much time, under the heuristic that is at hand. */
    private Prospect look(int number, Duration time) {
        byte[] start = starts.state(number);
        Trial opening = null;
        if (reached == null) {
            opening = new Trial(first).run(start, share(OPENING_SHARE, time), false);
            if (opening.isWhole()) {
                return measured(firstName, opening.result());
            }
        }
        FastTree guide = ladder != null
                        || (!(first.domain() instanceof QuickSearch.Source)
                                && value(strongest(), start) >= value(first, start))
                ? strongest()
                : first;
        Trial bounding = new Trial(guide).run(start, share(BOUNDS_SHARE, time), true);
        if (speed == null && !bounding.isWhole() && time.compareTo(WARM_UP) < 0) {
            // That one ran mostly before the JIT compiler had.
            bounding = new Trial(guide).run(start, share(BOUNDS_SHARE, time), true);
        }
        Trial own = ladder != null || guide.equals(first) ? bounding : Objects.requireNonNull(opening);
        if (own.isWhole()) {
            return measured(name(), own.result());
        }
        Trial bounds = bounding;
        return own.tree.tree().heuristic().soundly(() -> sampled(number, own, bounds, share(SAMPLING_SHARE, time)));
    }

    private static int value(FastTree tree, byte[] start) {
        return tree.tree().heuristic().evaluator().value(tree.start().apply(start), 0);
    }

    /** The optimal cost is the same under any heuristic, so the best that is at hand bounds it even where another was named. */
    private FastTree strongest() {
        if (strongest == null) {
            Ladder chooser = ladder == null ? ladders.get() : ladder;
            SearchTree tree = chooser.atHand(Solving.BRIEF_BUILD_SECONDS);
            allOperands = tree;
            FastTree usual = chooser.usual(first);
            strongest = options.fast() || usual.tree().domain().equals(first.domain()) ? usual : FastTree.same(tree);
            reached = ladder == null ? null : ladder.rung();
            if (ladder != null && first.domain() instanceof KernelSource source && source.remembers(tree)) {
                store.progress()
                        .notice(
                                "where most nodes repeat a state, fast search keeps a table of them, and a forecast is only an upper bound");
            }
        }
        return strongest;
    }

    private String name() {
        return ladder == null ? firstName : ladder.rung().name();
    }

    private static Prospect measured(String heuristic, SolveResult result) {
        double each = result.seconds() / (double) Math.max(1, result.expanded());
        return new Prospect(
                heuristic,
                result,
                result.best().map(route -> OptionalInt.of(route.cost())).orElse(OptionalInt.empty()),
                Spread.exactly((double) result.expanded()),
                0,
                new SearchTimer.Speed(each, each, each));
    }

    /** Where the solve would choose among the operands, so does the forecast, by smaller pilots. */
    private FastTree piloted(byte[] start, Trial trial) {
        SearchTree whole = allOperands;
        if (whole == null || ladder == null || ladder.rung().operands() == 0 || trial.iterations.isEmpty()) {
            return trial.tree;
        }
        int threshold = trial.iterations.entrySet().stream()
                .filter(done -> done.getValue().expanded() <= PILOT_NODES)
                .mapToInt(Map.Entry::getKey)
                .max()
                .orElse(trial.iterations.firstKey());
        return FastTree.of(Pilots.under(
                whole,
                new Pilots(whole, store.workers(), start)
                        .choose(threshold, ladder.rung().operands())));
    }

    /** {@code own} is under the solve's heuristic. {@code bounding} may be the same trial. */
    private Prospect sampled(int number, Trial own, Trial bounding, Duration time) {
        long deadline = System.nanoTime() + time.toNanos();
        SolveResult bounds = bounding.result();
        Optional<Route> best = bounds.best();
        FastTree tree = piloted(starts.state(number), own);
        byte[] start = tree.start().apply(starts.state(number));
        int step = own.step();
        int upper = Math.min(
                tree.tree().maxThreshold(),
                best.map(Route::cost).orElse(own.result().cost()));
        int due = Math.min(upper, own.result().cost());
        List<Subtree> subtrees = Subtrees.iterations(start, due, upper, step, bounds.cost() == upper);
        int iterations = subtrees.size();
        if (!options.fast()) {
            best.ifPresent(route -> Subtrees.addLeftOf(route, tree.tree(), new Subtree(start, upper), subtrees));
        }
        double[] nodes = Subtrees.sample(tree.tree(), subtrees, store.workers(), deadline);
        Growth growth = own.growth();
        for (int i = 0; i < iterations; i++) {
            growth.with(subtrees.get(i).threshold(), nodes[i]);
        }
        NodeCounts done = own.iterations.headMap(due).values().stream().reduce(NodeCounts.NONE, NodeCounts::plus);
        Spread expanded = Spread.exactly((double) done.expanded());
        OptionalInt likely = OptionalInt.empty();
        if (best.isPresent()) {
            Growth guided = own.equals(bounding)
                    ? growth
                    : bounding.growth()
                            .with(
                                    upper,
                                    new RoughCounter(bounding.tree.tree())
                                            .expanded(
                                                    new Subtree(
                                                            bounding.tree
                                                                    .start()
                                                                    .apply(starts.state(number)),
                                                            upper),
                                                    Subtrees.FIRST_WIDTH));
            Optional<Outlook> trusted = Outlook.of(new Outlook.Evidence(
                    due,
                    bounds.cost(),
                    best.get(),
                    step,
                    growth,
                    quick.apply(tree),
                    bounding.effort,
                    guided,
                    (done.generated() + 1.0) / (done.expanded() + 1.0)));
            if (trusted.isPresent()) {
                Outlook outlook = trusted.get();
                likely = OptionalInt.of(outlook.likelyCost());
                expanded = expanded.plus(
                        options.fast()
                                ? outlook.fast(false, number)
                                : outlook.plain(
                                        OptionalDouble.of(Arrays.stream(nodes)
                                                .skip(iterations)
                                                .sum()),
                                        bounding.isWhole(),
                                        number));
            }
        }
        if (speed == null) {
            speed = new SearchTimer(tree.tree(), store.workers())
                    .speed(Starts.of(tree.tree().domain(), List.of(start)), likely.orElse(due));
        }
        return new Prospect(name(), bounds, likely, expanded, 0, speed);
    }

    /** Under the heuristic that the solve would have moved to, which is not built: by the ladder's own figures for it. */
    private Prospect climbed(Prospect here, int number) {
        if (ladder == null || here.isMeasured()) {
            return here;
        }
        nodesSoFar += here.expanded().median();
        Rung before = Objects.requireNonNull(reached);
        Rung wanted = ladder.rungFor(nodesSoFar / (number + 1) * (starts.size() - number - 1)
                + here.expanded().median());
        boolean moves = wanted.speed() > before.speed();
        Rung used = moves ? wanted : before;
        reached = used;
        double nodeCost = ladder.rung().nodesPerSecond() / used.nodesPerSecond();
        return new Prospect(
                used.name(),
                here.trial(),
                here.likelyCost(),
                here.expanded().times(ladder.rung().speed() / used.speed() / nodeCost),
                moves ? ladder.secondsToBuild(used) / store.workers().threads() : 0,
                here.speed().times(nodeCost));
    }
}
