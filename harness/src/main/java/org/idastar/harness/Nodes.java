package org.idastar.harness;

/**
 * The nodes of whole IDA* iterations, counted by real search.
 *
 * @param expanded those with g + h within the threshold whose ancestors are all expanded
 * @param generated the starts, and every child of an expanded node after move pruning
 */
public record Nodes(long expanded, long generated) {}
