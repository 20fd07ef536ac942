package org.idastar.engine.internal.search;

/** Which nodes a count is of. */
public enum NodeKind {
    EXPANDED,
    GENERATED
}
