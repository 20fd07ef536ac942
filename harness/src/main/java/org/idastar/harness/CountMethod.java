package org.idastar.harness;

/** A way to get the number of nodes in an iteration. */
public enum CountMethod {
    /** Real search. */
    SEARCH,
    /** The exact counter, for a heuristic that depends only on an abstract state. */
    EXACT,
    /** Korf, Reid and Edelkamp's formula. */
    KRE,
    /** Conditional distribution prediction, conditioned on the parent. */
    CDP1,
    /** Conditional distribution prediction, conditioned on the parent and the grandparent. */
    CDP2,
    /** The paper's upper bound. */
    UPPER,
    /** The paper's lower bound. */
    LOWER,
    /** An unbiased estimate from a sample of the real tree, with an interval. */
    SAMPLE
}
