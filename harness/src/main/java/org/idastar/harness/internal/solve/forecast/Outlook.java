package org.idastar.harness.internal.solve.forecast;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.idastar.engine.Draws;
import org.idastar.engine.internal.search.quick.QuickSearch;
import org.idastar.engine.internal.search.solve.FirstSolutions;
import org.idastar.engine.internal.search.solve.Route;

/**
 * What is left of one solve. Each cost between the bounds is weighed by the chance that the first solution came out as it did. Such
 * a solve runs every iteration below that cost, and then part of one more, unless fast search has an optimal solution by then.
 */
public final class Outlook {
    /** Where there are more thresholds between the bounds, one stands for several. */
    private static final int MOST_COSTS = 200;

    /** Plain search's last iteration ends at the first of about so many groups of solutions, which lie anywhere in it. */
    private static final double SOLUTION_GROUPS = 2;

    /**
     * Fast search takes the most promising parts first, and its share of the last iteration is like a uniform number to this
     * power. On random walks the median share was 1.5% on tiles and 10% on the cube.
     */
    private static final double ORDERED_POWER = 4;

    /** The standard deviation of the logarithm of a sampled iteration. */
    private static final double SAMPLING_ERROR = 0.2;

    /**
     * What is known of a start.
     *
     * @param due the threshold of the first iteration that is left
     * @param lower the proved bound, which a stronger heuristic may have put higher
     * @param best the best solution known
     * @param step between two thresholds
     * @param quick what found that solution
     * @param effort with which it did
     * @param guided the growth under the heuristic that it went by
     * @param generatedEach for each expanded node
     */
    public record Evidence(
            int due,
            int lower,
            Route best,
            int step,
            Growth growth,
            QuickSearch quick,
            long effort,
            Growth guided,
            double generatedEach) {
        int upper() {
            return best.cost();
        }
    }

    /** A likely cost, and the expanded nodes that are left. */
    public record Left(int likelyCost, Spread nodes) {}

    private final Evidence known;

    /** Of the search that found the best solution, and of those that the solve itself would run. */
    private final QuickSearch.Odds odds;

    private final QuickSearch.Odds ownOdds;
    private final int[] costs;

    /** For each cost: its weight added to those before it, and the nodes of the iterations below it. */
    private final double[] weightUpTo;

    private final double[] nodesBelow;

    /** Empty if the best solution seems to cost over twice the optimum. Its search lost its way, and then says nothing of the length. */
    public static Optional<Outlook> of(Evidence known) {
        return Optional.of(new Outlook(known)).filter(outlook -> 2L * outlook.likelyCost() >= known.upper());
    }

    private Outlook(Evidence known) {
        this.known = known;
        odds = odds(known.guided());
        ownOdds = odds(known.growth());
        long steps = ((long) known.upper() - known.due() + known.step() - 1) / known.step();
        long stride = known.step() * Math.max(1, (steps + MOST_COSTS - 1) / MOST_COSTS);
        costs = LongStream.concat(
                        LongStream.iterate(known.due(), cost -> cost < known.upper(), cost -> cost + stride),
                        LongStream.of(known.upper()))
                .mapToInt(cost -> (int) cost)
                .toArray();
        weightUpTo = new double[costs.length];
        nodesBelow = new double[costs.length];
        for (int i = 0; i < costs.length; i++) {
            weightUpTo[i] = (i == 0 ? 0 : weightUpTo[i - 1])
                    + (costs[i] < known.lower()
                            ? 0
                            : Double.MIN_NORMAL
                                    + odds.prior(costs[i]) * odds.chance(costs[i], known.upper(), known.effort()));
            nodesBelow[i] = i == 0
                    ? 0
                    : nodesBelow[i - 1] + known.growth().nodes(costs[i - 1]) * (double) stride / known.step();
        }
    }

    private QuickSearch.Odds odds(Growth growth) {
        return known.quick()
                .odds()
                .orElseGet(() -> new BeamOdds(
                        growth, known.generatedEach() * (known.best().moves().size() + 1)));
    }

    /** The median. */
    public int likelyCost() {
        return costs[Spread.placeOf(0.5, weightUpTo)];
    }

    /** The nodes that plain search has left. {@code leftOfBest} are those to the left of the best known solution, at its cost; {@code leftmost} says that no solution lies among them. */
    public Spread plain(OptionalDouble leftOfBest, boolean leftmost, long seed) {
        return draw(seed, (cost, random) -> {
            if (cost < known.upper() || leftOfBest.isEmpty()) {
                return partOf(cost, random);
            }
            // A beam that was lucky to find one optimal solution has likely missed another further left.
            return leftOfBest.getAsDouble()
                    * (leftmost || random.nextDouble() < hit(odds, cost, known.effort()) ? 1 : random.nextDouble());
        });
    }

    /** The nodes that fast search has left. {@code inHand} says that it has the best known solution, and need not find it again. */
    public Spread fast(boolean inHand, long seed) {
        return draw(seed, (cost, random) -> {
            double before = known.growth().nodes(cost - known.step()) * known.generatedEach();
            double then = hit(ownOdds, cost, FirstSolutions.effortAfter(before, known.quick()));
            double now = known.lower() == known.upper() ? 1 : hit(odds, cost, known.effort());
            double spared = cost < known.upper() ? (then - now) / (1 - now) : inHand ? 1 : then / now;
            return random.nextDouble() < spared
                    ? 0
                    : known.growth().nodes(cost) * Math.pow(random.nextDouble(), ORDERED_POWER);
        });
    }

    private static double hit(QuickSearch.Odds odds, int cost, long effort) {
        return effort == 0 ? 0 : odds.chance(cost, cost, effort);
    }

    private double partOf(int cost, Random random) {
        return known.growth().nodes(cost) * (1 - Math.pow(random.nextDouble(), 1 / SOLUTION_GROUPS));
    }

    private Spread draw(long seed, ToDoubleBiFunction<Integer, Random> lastIteration) {
        Random random = new Random(Draws.hash(0, seed));
        return new Spread(DoubleStream.generate(() -> {
                    int i = Spread.placeOf(random.nextDouble(), weightUpTo);
                    return (nodesBelow[i] + lastIteration.applyAsDouble(costs[i], random))
                            * Math.exp(SAMPLING_ERROR * random.nextGaussian());
                })
                .limit(Spread.DRAWS)
                .toArray());
    }
}
