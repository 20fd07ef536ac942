package org.idastar.engine.internal.cube;

import org.idastar.store.internal.Histogram;

/** The corners' distance, which is the same in every image of a state. */
record CornerLookup(FoldedCorners corners, Histogram histogram) implements ChildLookup {
    @Override
    public void lookUp(Nodes nodes) {
        corners.read(nodes.corners, nodes.children, nodes.count, nodes.entries, nodes.values);
    }

    @Override
    public LookupPath path() {
        return LookupPath.ROOT;
    }
}
