package org.idastar.harness.internal.solve.forecast;

import java.util.ArrayList;
import java.util.List;
import org.idastar.harness.internal.predict.sample.SearchTimer;

/** The sum of the forecasts of many starts, which are taken to be of one kind. For one thread. */
public final class Total {
    /** Fewer starts say too little of their kind, and more are pooled a group at a time. */
    private static final int LEAST_POOLED = 10;

    private static final int MOST_POOLED = 500;

    /** The nodes, and the seconds at the usual, the highest and the lowest speed. */
    public record Sums(Spread expanded, Spread seconds, Spread fewestSeconds, Spread mostSeconds) {
        Sums plus(Spread nodes, SearchTimer.Speed speed) {
            return new Sums(
                    expanded.plus(nodes),
                    seconds.plus(nodes.times(speed.usual())),
                    fewestSeconds.plus(nodes.times(speed.least())),
                    mostSeconds.plus(nodes.times(speed.most())));
        }
    }

    private final List<Spread> waiting = new ArrayList<>();
    private final List<SearchTimer.Speed> speeds = new ArrayList<>();
    private Sums sums = new Sums(Spread.exactly(0), Spread.exactly(0), Spread.exactly(0), Spread.exactly(0));

    /** A start whose nodes are known exactly says nothing of those that were too hard for that. */
    public void add(Spread nodes, SearchTimer.Speed speed) {
        if (nodes.isExact()) {
            sums = sums.plus(nodes, speed);
            return;
        }
        waiting.add(nodes);
        speeds.add(speed);
        if (waiting.size() == MOST_POOLED) {
            addWaiting();
        }
    }

    private void addWaiting() {
        List<Spread> nodes = waiting.size() < LEAST_POOLED ? waiting : Spread.pooled(waiting);
        for (int i = 0; i < nodes.size(); i++) {
            sums = sums.plus(nodes.get(i), speeds.get(i));
        }
        waiting.clear();
        speeds.clear();
    }

    public Sums sums() {
        addWaiting();
        return sums;
    }
}
