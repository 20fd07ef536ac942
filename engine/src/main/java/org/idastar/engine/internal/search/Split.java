package org.idastar.engine.internal.search;

import java.util.ArrayList;
import java.util.List;

/**
 * A subtree taken apart: the counts of its top node, and the subtrees below it, which together hold the rest.
 *
 * @param lowestCutOff the lowest threshold at which there would be more children
 */
public record Split(NodeCounts own, List<Subtree> children, int lowestCutOff) {
    public static Split of(SearchTree tree, Subtree subtree) {
        return of(tree, new Expander(tree), subtree);
    }

    /** The same with an expander of {@code tree} that the caller keeps, which is quicker. */
    public static Split of(SearchTree tree, Expander expander, Subtree subtree) {
        Root root = new Root(tree, subtree);
        int depth = subtree.moves().length;
        int h = depth == 0 ? expander.value(root.state, root.draw) : 0;
        if (h > subtree.threshold()) {
            return new Split(NodeCounts.NONE, List.of(), h);
        }
        List<Subtree> children = new ArrayList<>();
        for (int child = 0, count = root.expand(expander, subtree.threshold()); child < count; child++) {
            children.add(subtree.child(expander.move(child)));
        }
        long[] expanded = new long[depth + 1];
        long[] generated = new long[depth + 2];
        expanded[depth] = 1;
        generated[0] = depth == 0 ? 1 : 0;
        generated[depth + 1] = expander.generated();
        return new Split(new NodeCounts(expanded, generated), children, expander.lowestCutOff());
    }
}
