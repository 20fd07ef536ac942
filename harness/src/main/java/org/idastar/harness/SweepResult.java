package org.idastar.harness;

import java.math.BigDecimal;
import java.util.OptionalDouble;

/**
 * One method's nodes for one threshold and group: a row of {@code idastar sweep}.
 *
 * @param threshold the iteration's bound on g + h
 * @param group empty without grouping; else the value of h, the start's place from 1, or the depth
 * @param starts how many starts it covers; 0 for the mean over all states
 * @param method how it was found
 * @param total the nodes of all those starts, whole to the last digit for search and the exact counter
 * @param mean the nodes for each start
 * @param ratio to search, else to the exact count, where the sweep has one
 * @param low the lower end of the total's 95% interval, where the method gives one
 * @param high its upper end
 * @param seconds the time spent on this row
 * @param searchSeconds how long the search should take on this machine, where that was asked for
 */
public record SweepResult(
        int threshold,
        String group,
        long starts,
        CountMethod method,
        BigDecimal total,
        double mean,
        OptionalDouble ratio,
        OptionalDouble low,
        OptionalDouble high,
        double seconds,
        OptionalDouble searchSeconds) {}
