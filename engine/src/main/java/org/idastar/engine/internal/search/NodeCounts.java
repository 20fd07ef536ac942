package org.idastar.engine.internal.search;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Nodes expanded and generated at each depth, which is a number of moves from the start. Immutable. */
public final class NodeCounts {
    /** No nodes. */
    public static final NodeCounts NONE = new NodeCounts(new long[0], new long[0]);

    private final long[] expanded;
    private final long[] generated;

    public NodeCounts(long[] expandedByDepth, long[] generatedByDepth) {
        expanded = trimmed(expandedByDepth);
        generated = trimmed(generatedByDepth);
    }

    private static long[] trimmed(long[] counts) {
        int length = counts.length;
        while (length > 0 && counts[length - 1] == 0) {
            length--;
        }
        return Arrays.copyOf(counts, length);
    }

    public long total(NodeKind kind) {
        long total = 0;
        for (long count : kind == NodeKind.EXPANDED ? expanded : generated) {
            total += count;
        }
        return total;
    }

    public long expanded() {
        return total(NodeKind.EXPANDED);
    }

    public long generated() {
        return total(NodeKind.GENERATED);
    }

    /** The count at each depth from 0 to the last that has any. */
    public long[] byDepth(NodeKind kind) {
        return (kind == NodeKind.EXPANDED ? expanded : generated).clone();
    }

    public NodeCounts plus(NodeCounts other) {
        return new NodeCounts(sum(expanded, other.expanded), sum(generated, other.generated));
    }

    private static long[] sum(long[] first, long[] second) {
        long[] sum = Arrays.copyOf(first, Math.max(first.length, second.length));
        for (int depth = 0; depth < second.length; depth++) {
            sum[depth] += second[depth];
        }
        return sum;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof NodeCounts counts
                && Arrays.equals(expanded, counts.expanded)
                && Arrays.equals(generated, counts.generated);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(expanded) + Arrays.hashCode(generated);
    }

    @Override
    public String toString() {
        return "expanded " + Arrays.toString(expanded) + ", generated " + Arrays.toString(generated);
    }
}
