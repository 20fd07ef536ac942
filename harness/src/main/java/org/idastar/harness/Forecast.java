package org.idastar.harness;

import java.util.OptionalInt;
import org.idastar.harness.internal.predict.sample.SearchTimer;
import org.idastar.harness.internal.solve.forecast.Prospect;
import org.idastar.harness.internal.solve.forecast.Spread;

/**
 * What the whole solve of one start is expected to take. Where no good solution was found, nothing bounds it: the likely cost is then
 * empty, and each amount is infinite but for its low end.
 *
 * @param heuristic the one that the solve would end with
 * @param bounds what the forecast's own short search found
 * @param likelyCost the optimal cost, as a median
 * @param expanded the nodes of all iterations
 * @param buildSeconds for the tables that this start would be the first to need
 * @param searchSeconds on this machine, with the store's threads
 */
public record Forecast(
        String heuristic,
        Answer bounds,
        OptionalInt likelyCost,
        Amount expanded,
        double buildSeconds,
        Amount searchSeconds) {
    /**
     * A figure that is not certain.
     *
     * @param likely its median
     * @param low the lower end of its 90% interval
     * @param high the upper end
     */
    public record Amount(double likely, double low, double high) {}

    static Forecast of(Prospect prospect, Answer bounds) {
        Spread nodes = prospect.expanded();
        double likely = prospect.isOpenEnded() ? Double.POSITIVE_INFINITY : nodes.median();
        double high = prospect.isOpenEnded() ? Double.POSITIVE_INFINITY : nodes.high();
        SearchTimer.Speed speed = prospect.speed();
        return new Forecast(
                prospect.heuristic(),
                bounds,
                prospect.likelyCost(),
                new Amount(likely, nodes.low(), high),
                prospect.buildSeconds(),
                new Amount(likely * speed.usual(), nodes.low() * speed.least(), high * speed.most()));
    }
}
