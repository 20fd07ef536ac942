package org.idastar.harness.internal.solve.forecast;

import java.util.OptionalInt;
import org.idastar.engine.internal.search.solve.SolveResult;
import org.idastar.harness.internal.predict.sample.SearchTimer;

/**
 * What the solve of one start is expected to take.
 *
 * @param heuristic the one that it would end with
 * @param trial the bounds that a short search found
 * @param likelyCost empty if no good solution is known; the nodes are then only those that the lower bound makes certain
 * @param expanded over the whole solve
 * @param buildSeconds for the tables that this start would be the first to need
 */
public record Prospect(
        String heuristic,
        SolveResult trial,
        OptionalInt likelyCost,
        Spread expanded,
        double buildSeconds,
        SearchTimer.Speed speed) {
    /** Whether the trial was the whole solve. */
    public boolean isMeasured() {
        return expanded.isExact() && !isOpenEnded();
    }

    /** Whether nothing bounds the solve from above. */
    public boolean isOpenEnded() {
        return likelyCost.isEmpty() && trial.status() == SolveResult.Status.OUT_OF_TIME;
    }
}
