/**
 * How a heuristic's values are spread over the states and between neighbours. A {@link Census} holds the counts;
 * {@link Models} chooses how to take one, and keeps it in the store. No result depends on the number of threads.
 */
package org.idastar.harness.internal.model;
