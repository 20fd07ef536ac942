package org.idastar.harness.internal.solve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import org.idastar.engine.Domain;
import org.idastar.engine.internal.expression.Candidates;
import org.idastar.engine.internal.expression.Expression;
import org.idastar.engine.internal.expression.ExpressionParser;
import org.idastar.engine.internal.expression.OpenHeuristic;
import org.idastar.engine.internal.expression.Rung;
import org.idastar.engine.internal.expression.Vocabulary;
import org.idastar.engine.internal.search.FastTree;
import org.idastar.engine.internal.search.SearchTree;
import org.idastar.engine.internal.search.Subtree;
import org.idastar.engine.internal.search.pruning.Pruning;
import org.idastar.engine.internal.search.solve.Solver;
import org.idastar.harness.internal.predict.sample.RoughCounter;
import org.idastar.harness.internal.solve.record.Position;
import org.idastar.store.InvalidInputException;
import org.idastar.store.LimitException;
import org.idastar.store.internal.TableStore;
import org.idastar.store.internal.work.Amounts;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the heuristic of fast search, in any domain. It starts with the one that is cheapest to get. Before each long
 * iteration it samples the tree, takes the starts that are left to be like those so far, and moves to a larger
 * heuristic if that saves more time than getting it costs.
 */
public final class Ladder implements Solver.Strategy {
    /** A stored table is read once, against its checksums. */
    private static final double OPENED_BYTES_A_SECOND = 2e9;

    /** No iteration is expected to be this many times the last, so sampling waits until even that would pay. */
    private static final double MOST_GROWTH = 30;

    private static final int SAMPLE_WIDTH = 256;

    /** Getting a heuristic in less than this is not noticed. */
    private static final double AT_ONCE_SECONDS = 0.03;

    /** Each family is tried with the largest of its tables that are built in this long. */
    private static final double TRIAL_SECONDS = 0.5;

    /** An iteration of so many nodes is worth a trial of a table of seen states. */
    private static final double WORTH_A_TRIAL = 1 << 20;

    /** With such a table, an iteration is taken to cost what so many times the last one's nodes would without. */
    private static final double REMEMBERING_GROWTH = 6;

    private record Choice(Rung rung, Expression expression) {}

    private final TableStore store;
    private final Domain domain;
    private final TreeOptions trees;
    private final SolveOptions options;
    private final int starts;
    private final List<Choice> choices = new ArrayList<>();
    private Choice chosen;

    /** Under all of the chosen heuristic, and under what a start begins with. */
    private @Nullable SearchTree whole;

    private @Nullable FastTree usual;

    /** The family that sampling has picked, if any; and whether searches keep a table of seen states. */
    private String family = "";

    private boolean remembers;

    /** The start and the threshold of the last pilots. */
    private List<Integer> piloted = List.of();

    /** The time of the long iterations so far, had they all run under the ladder's first heuristic. */
    private double workSoFar;

    public Ladder(TableStore store, Domain domain, TreeOptions trees, SolveOptions options, int starts) {
        this.store = store;
        this.domain = domain;
        this.trees = trees;
        this.options = options;
        this.starts = starts;
        Vocabulary vocabulary = Vocabulary.of(domain);
        vocabulary.ladder().forEach(rung -> choices.add(choice(rung)));
        if (choices.stream().anyMatch(choice -> choice.expression().fileBytes() > 0)) {
            long memory = options.memory();
            choices.removeIf(choice -> choice.expression().fileBytes() > memory);
        }
        chosen = choices.stream()
                .min(Comparator.comparingDouble((Choice choice) -> Math.max(AT_ONCE_SECONDS, secondsToGet(choice)))
                        .thenComparingDouble(choice -> -choice.rung().speed()))
                .orElseGet(() -> choice(Rung.only(vocabulary.heuristicWithoutTables())));
    }

    private Choice choice(Rung rung) {
        return new Choice(rung, ExpressionParser.parse(domain, rung.heuristic()));
    }

    private boolean isStored(Choice choice) {
        return choice.expression().tables().stream().allMatch(table -> store.contains(table.spec()))
                && Pruning.isAtHand(domain, trees.pruning().orElse(choice.rung().pruning()), store);
    }

    private double secondsToGet(Choice choice) {
        return isStored(choice)
                ? (double) choice.expression().fileBytes() / OPENED_BYTES_A_SECOND
                : choice.rung().buildSeconds();
    }

    @Override
    public FastTree first() {
        store.progress()
                .notice("heuristic " + chosen.rung().name()
                        + (choices.isEmpty()
                                ? ", since no table fits in --memory"
                                : ", the default; --heuristic chooses another"));
        return open(chosen);
    }

    private SearchTree treeOf(Choice choice, int pruning) {
        return trees.tree(OpenHeuristic.open(domain, choice.expression(), store), pruning, store);
    }

    /** It lies in the heap. */
    private long seenBytes(Choice choice) {
        return Math.max(
                1,
                Math.min(
                        options.memory() - choice.expression().fileBytes(),
                        Runtime.getRuntime().maxMemory() / 2));
    }

    private FastTree open(Choice choice) {
        SearchTree tree = treeOf(choice, remembers ? 0 : choice.rung().pruning());
        tree = remembers ? tree.remembering(seenBytes(choice)) : tree;
        FastTree first = FastTree.of(
                choice.rung().operands() == 0
                        ? tree
                        : Pilots.under(tree, choice.expression().children().subList(0, 2)));
        chosen = choice;
        whole = tree;
        usual = first;
        piloted = List.of();
        return first;
    }

    @Override
    public FastTree usual(FastTree before) {
        return Objects.requireNonNull(usual);
    }

    @Override
    public FastTree next(int start, byte[] state, int threshold, long lastExpanded, FastTree current) {
        FastTree tree = climb(start, new Subtree(current.start().apply(state), threshold), lastExpanded, current);
        return chosen.rung().operands() == 0
                ? tree
                : tree.tree().heuristic().soundly(() -> pilot(start, state, threshold, tree));
    }

    private FastTree pilot(int start, byte[] state, int threshold, FastTree current) {
        SearchTree all = Objects.requireNonNull(whole);
        Pilots pilots = new Pilots(all, store.workers(), state);
        OptionalInt lower = pilots.threshold(usual(current).tree(), threshold);
        if (lower.isEmpty() || piloted.equals(List.of(start, lower.getAsInt()))) {
            return current;
        }
        piloted = List.of(start, lower.getAsInt());
        return FastTree.of(
                Pilots.under(all, pilots.choose(lower.getAsInt(), chosen.rung().operands())));
    }

    private FastTree climb(int start, Subtree iteration, long lastExpanded, FastTree current) {
        workSoFar += seconds((double) lastExpanded) * chosen.rung().speed();
        boolean mayRemember = !remembers
                && trees.pruning().isEmpty()
                && !chosen.rung().family().isEmpty();
        if (!mayRemember
                && best(secondsLeft(start, MOST_GROWTH * (double) lastExpanded), start)
                        .equals(chosen)) {
            return current;
        }
        OpenHeuristic heuristic = current.tree().heuristic();
        double nodes = remembers
                ? REMEMBERING_GROWTH * (double) lastExpanded
                : heuristic.soundly(() -> new RoughCounter(current.tree()).expanded(iteration, SAMPLE_WIDTH));
        if (mayRemember
                && nodes > WORTH_A_TRIAL
                && heuristic.soundly(
                        () -> Auditions.isWorthRemembering(current.tree(), seenBytes(chosen), iteration, nodes))) {
            store.progress()
                    .notice(
                            "most nodes repeat a state, so each iteration now keeps a table of those it has seen, on one thread");
            remembers = true;
            return open(chosen);
        }
        double seconds = secondsLeft(start, nodes);
        if (family.isEmpty()
                && !best(seconds, start).rung().family().isEmpty()
                && !best(seconds, start).equals(chosen)) {
            return pickFamily(iteration);
        }
        for (Choice better = best(seconds, start); !better.equals(chosen); better = best(seconds, start)) {
            choices.remove(better);
            if (Candidates.fits(better.expression(), store)) {
                announce(better, seconds);
                try {
                    return open(better);
                } catch (LimitException | InvalidInputException refused) {
                    store.progress().notice("going on with " + chosen.rung().name() + ": " + refused.getMessage());
                }
            }
        }
        return current;
    }

    /** Samples a small member of each family, and moves to the best. */
    private FastTree pickFamily(Subtree iteration) {
        Map<String, Choice> trials = new LinkedHashMap<>();
        choices.stream()
                .filter(choice -> !choice.rung().family().isEmpty())
                .forEach(choice -> trials.merge(
                        choice.rung().family(),
                        choice,
                        (smaller, larger) -> larger.rung().buildSeconds() <= TRIAL_SECONDS ? larger : smaller));
        List<Choice> tried = List.copyOf(trials.values());
        List<SearchTree> sampled = tried.stream()
                .map(choice -> treeOf(choice, chosen.rung().pruning()))
                .toList();
        Choice winner =
                tried.get(Auditions.quickest(sampled, i -> tried.get(i).rung().nodesPerSecond(), iteration));
        keepFamily(winner.rung().family());
        if (chosen.rung().speed() > winner.rung().speed()
                && chosen.rung().family().equals(family)) {
            return Objects.requireNonNull(usual);
        }
        store.progress()
                .notice("moving to " + winner.rung().name() + ", the best of " + tried.size()
                        + " kinds of heuristic by sampling");
        return open(winner);
    }

    private void keepFamily(String name) {
        family = name;
        choices.removeIf(choice -> !name.isEmpty()
                && !choice.rung().family().isEmpty()
                && !choice.rung().family().equals(name));
    }

    private double seconds(double nodes) {
        return nodes / chosen.rung().nodesPerSecond();
    }

    /** On one core, under the chosen heuristic: an iteration of so many nodes, and the starts after this one. */
    private double secondsLeft(int start, double nodes) {
        double each = (workSoFar / chosen.rung().speed() + seconds(nodes)) / (start + 1);
        return seconds(nodes) + each * (starts - start - 1);
    }

    /** With a time limit, none is built that takes longer than the searches may. */
    private Choice best(double seconds, int start) {
        double allowed = (double) options.limit().toMillis()
                / 1000
                * (starts - start)
                * store.workers().threads();
        return bestBuiltWithin(allowed, seconds);
    }

    private Choice bestBuiltWithin(double allowed, double seconds) {
        ToDoubleFunction<Choice> total = choice -> secondsToGet(choice)
                + seconds * chosen.rung().speed() / choice.rung().speed();
        return choices.stream()
                .filter(choice -> choice.rung().speed() > chosen.rung().speed() && secondsToGet(choice) < allowed)
                .filter(choice -> total.applyAsDouble(choice) < seconds)
                .min(Comparator.comparingDouble(total))
                .orElse(chosen);
    }

    private void announce(Choice better, double seconds) {
        int threads = store.workers().threads();
        String name =
                better.rung().name() + ", " + Amounts.bytes(better.expression().fileBytes());
        store.progress()
                .notice(
                        isStored(better)
                                ? "moving to " + name + ", which is in the store"
                                : String.format(
                                        Locale.ROOT,
                                        "with %s the search ahead would take %s; building %s, takes %s and makes it %s (--memory sets a limit)",
                                        chosen.rung().name(),
                                        Amounts.time(seconds / threads),
                                        name,
                                        Amounts.time(secondsToGet(better) / threads),
                                        chosen.rung().family().isEmpty()
                                                ? Math.round(better.rung().speed()
                                                                / chosen.rung().speed()) + " times as fast"
                                                : "faster"));
    }

    /** Moves to the fastest heuristic that is stored, or is built within so many seconds, and gives the tree under all of it. */
    SearchTree atHand(double buildSeconds) {
        open(choices.stream()
                .filter(choice -> isStored(choice)
                        || (secondsToGet(choice) <= buildSeconds && Candidates.fits(choice.expression(), store)))
                .max(Comparator.comparingDouble(choice -> choice.rung().speed()))
                .orElse(chosen));
        return Objects.requireNonNull(whole);
    }

    Rung rung() {
        return chosen.rung();
    }

    /** The rung that searches of so many nodes in all, under the present one, would move to. */
    Rung rungFor(double expanded) {
        double seconds = seconds(expanded);
        // A forecast's time limit is its own, and not the solve's.
        Choice best = bestBuiltWithin(Double.POSITIVE_INFINITY, seconds);
        return Candidates.fits(best.expression(), store) ? best.rung() : chosen.rung();
    }

    /** The seconds on one core to build a rung's tables; 0 if they are stored. */
    double secondsToBuild(Rung rung) {
        return isStored(choice(rung)) ? 0 : rung.buildSeconds();
    }

    Position position() {
        return new Position(chosen.rung().heuristic(), workSoFar, family, remembers);
    }

    /** Takes up where an earlier run was. Called before {@link #first}. */
    void resume(Position position) {
        chosen = choices.stream()
                .filter(choice -> choice.rung().heuristic().equals(position.heuristic()))
                .findFirst()
                .orElse(chosen);
        workSoFar = position.work();
        remembers = position.remembers();
        keepFamily(position.family());
    }
}
