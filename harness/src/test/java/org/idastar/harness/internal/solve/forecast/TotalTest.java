package org.idastar.harness.internal.solve.forecast;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.idastar.harness.internal.predict.sample.SearchTimer;
import org.junit.jupiter.api.Test;

class TotalTest {
    private static final SearchTimer.Speed SPEED = new SearchTimer.Speed(2, 1, 3);

    /** The true sizes are lognormal, and each forecast is off by as much as it says: a factor of e^2. */
    @Test
    void theTotalOfManyUncertainStartsIsNearTheTruthWhereTheirPlainSumIsNot() {
        Random random = new Random(1);
        Total total = new Total();
        Spread plain = Spread.exactly(0);
        double truth = 0;
        for (int start = 0; start < 400; start++) {
            double log = 20 + 1.5 * random.nextGaussian();
            double seen = log + 2 * random.nextGaussian();
            Spread nodes = new Spread(DoubleStream.generate(() -> Math.exp(seen + 2 * random.nextGaussian()))
                    .limit(Spread.DRAWS)
                    .toArray());
            truth += Math.exp(log);
            plain = plain.plus(nodes);
            total.add(nodes, SPEED);
        }

        assertThat(plain.low() / truth).isGreaterThan(10);
        assertThat(total.sums().expanded().median() / truth).isBetween(0.5, 2.0);
    }

    @Test
    void exactCountsAddUpExactly() {
        Total total = new Total();
        IntStream.rangeClosed(1, 20).forEach(nodes -> total.add(Spread.exactly(nodes), SPEED));

        assertThat(total.sums().expanded().high()).isEqualTo(210);
        assertThat(total.sums().seconds().median()).isEqualTo(420);
        assertThat(total.sums().fewestSeconds().low()).isEqualTo(210);
        assertThat(total.sums().mostSeconds().high()).isEqualTo(630);
    }
}
