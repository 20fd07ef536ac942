/**
 * The contracts of search: a {@link org.idastar.engine.Domain}, its abstractions and its heuristics.
 *
 * <p>A <em>threshold</em> d bounds one IDA* iteration. A node is <em>expanded</em> if g + h &lt;= d and all its
 * ancestors are expanded; the start and any goal count, and an iteration runs to its end. The start and every child of
 * an expanded node, after move pruning, are <em>generated</em>. A start whose h exceeds d adds no node of either kind.
 */
package org.idastar.engine;
