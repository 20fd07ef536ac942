package org.idastar.harness.internal.solve.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.idastar.engine.internal.search.quick.QuickSearch;
import org.idastar.engine.internal.search.solve.Route;
import org.junit.jupiter.api.Test;

/** Iterations of 10^(threshold - 10) nodes, and a first solution of cost 18. */
class OutlookTest {
    /** A search that cannot miss a solution of any cost but {@code hidden}, which is then nine times as likely as 18. */
    private static Optional<Outlook> outlook(int lower, int hidden) {
        QuickSearch.Odds odds = new QuickSearch.Odds() {
            @Override
            public double prior(int cost) {
                return cost == hidden ? 9 : 1;
            }

            @Override
            public double chance(int cost, int found, long effort) {
                return (cost == hidden) == (cost == found) ? 0 : 1;
            }
        };
        QuickSearch search = new QuickSearch() {
            @Override
            public Optional<int[]> find(byte[] start, int below, long effort, BooleanSupplier outOfTime) {
                return Optional.empty();
            }

            @Override
            public long leastEffort() {
                return 1;
            }

            @Override
            public long mostEffort() {
                return 1;
            }

            @Override
            public Optional<Odds> odds() {
                return Optional.of(odds);
            }
        };
        Growth growth = new Growth().with(12, 100).with(14, 10_000);
        return Outlook.of(
                new Outlook.Evidence(lower, lower, new Route(18, List.of()), 1, growth, search, 1, growth, 2));
    }

    @Test
    void anOptimalFirstSolutionSparesOnlyFastSearchTheLastIteration() {
        Outlook outlook = outlook(15, 3).orElseThrow();

        assertThat(outlook.likelyCost()).isEqualTo(18);
        assertThat(outlook.fast(true, 1).median()).isCloseTo(1.11e7, withinPercentage(3));
        assertThat(outlook.plain(OptionalDouble.of(5e7), false, 1).median()).isCloseTo(6.11e7, withinPercentage(3));
    }

    @Test
    void theIntervalCoversEachCostByItsWeight() {
        Outlook outlook = outlook(15, 16).orElseThrow();
        Spread nodes = outlook.fast(true, 1);

        assertThat(outlook.likelyCost()).isEqualTo(16);
        assertThat(nodes.median()).isBetween(1e5, 1.1e6);
        assertThat(nodes.high()).isCloseTo(1.11e7, withinPercentage(15));
    }

    @Test
    void aSolutionOfOverTwiceTheLikelyCostGivesNoForecast() {
        assertThat(outlook(5, 9)).isPresent();
        assertThat(outlook(5, 8)).isEmpty();
    }

    @Test
    void aBeamsChancesAddUpToOneAndFallWithItsWidth() {
        BeamOdds odds = new BeamOdds(new Growth().with(50, 1e8).with(52, 1e8 * Math.exp(2)), 100);

        assertThat(IntStream.range(0, 200)
                        .mapToDouble(steps -> odds.chance(50, 50 + 2 * steps, 100_000))
                        .sum())
                .isCloseTo(1, withinPercentage(0.1));
        assertThat(odds.chance(50, 50, 10_000)).isLessThan(odds.chance(50, 50, 1_000_000));
    }
}
