package org.idastar.harness.internal.solve.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** An uncertain amount, as many draws from its distribution. Immutable. */
public final class Spread {
    static final int DRAWS = 2000;

    private static final int FITTING_ROUNDS = 10;

    /** Of the logarithms: starts are never taken to be more alike than this. */
    private static final double LEAST_VARIANCE = 1;

    private final double[] draws;

    Spread(double[] draws) {
        this.draws = draws;
    }

    public static Spread exactly(double amount) {
        return new Spread(DoubleStream.generate(() -> amount).limit(DRAWS).toArray());
    }

    /** The two must have been drawn independently. */
    public Spread plus(Spread other) {
        return new Spread(IntStream.range(0, DRAWS)
                .mapToDouble(i -> draws[i] + other.draws[i])
                .toArray());
    }

    public Spread times(double factor) {
        return new Spread(Arrays.stream(draws).map(draw -> draw * factor).toArray());
    }

    boolean isExact() {
        return Arrays.stream(draws).allMatch(draw -> draw == draws[0]);
    }

    public double median() {
        return quantile(0.5);
    }

    /** The ends of the 90% interval. */
    public double low() {
        return quantile(0.05);
    }

    public double high() {
        return quantile(0.95);
    }

    private double quantile(double share) {
        double[] sorted = draws.clone();
        Arrays.sort(sorted);
        return sorted[(int) (share * DRAWS)];
    }

    /**
     * The same amounts, each now judged in the light of the others. A lognormal distribution is fitted to them all by EM, and each is
     * drawn again with that as its prior. This trims the far tails, which would otherwise make up most of a sum.
     */
    static List<Spread> pooled(List<Spread> amounts) {
        double[][] logs = amounts.stream()
                .map(amount -> Arrays.stream(amount.draws).map(Math::log1p).toArray())
                .toArray(double[][]::new);
        double mean = 0;
        double variance = Double.POSITIVE_INFINITY;
        for (int round = 0; round < FITTING_ROUNDS; round++) {
            double sum = 0;
            double squares = 0;
            for (double[] own : logs) {
                double[] weights = weights(own, mean, variance);
                for (int i = 0; i < DRAWS; i++) {
                    sum += weights[i] * own[i];
                    squares += weights[i] * own[i] * own[i];
                }
            }
            mean = sum / logs.length;
            variance = Math.max(LEAST_VARIANCE, (squares - sum * mean) / (logs.length - 1));
        }
        List<Spread> pooled = new ArrayList<>();
        Random random = new Random(0);
        for (int i = 0; i < logs.length; i++) {
            pooled.add(amounts.get(i).redrawn(weights(logs[i], mean, variance), random));
        }
        return pooled;
    }

    /** They add up to 1. */
    private static double[] weights(double[] logs, double mean, double variance) {
        double[] weights = Arrays.stream(logs)
                .map(log -> Double.MIN_NORMAL + Math.exp(-(log - mean) * (log - mean) / (2 * variance)))
                .toArray();
        double total = Arrays.stream(weights).sum();
        return Arrays.stream(weights).map(weight -> weight / total).toArray();
    }

    /** The place at which a running sum of weights reaches this share of its total. */
    static int placeOf(double share, double[] upTo) {
        int found = Arrays.binarySearch(upTo, share * upTo[upTo.length - 1]);
        return Math.min(upTo.length - 1, found < 0 ? ~found : found);
    }

    private Spread redrawn(double[] weights, Random random) {
        double[] upTo = weights.clone();
        for (int i = 1; i < DRAWS; i++) {
            upTo[i] += upTo[i - 1];
        }
        return new Spread(
                random.doubles(DRAWS).map(share -> draws[placeOf(share, upTo)]).toArray());
    }
}
