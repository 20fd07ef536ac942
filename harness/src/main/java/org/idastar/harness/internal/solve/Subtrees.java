package org.idastar.harness.internal.solve;

import java.util.ArrayList;
import java.util.List;
import org.idastar.engine.internal.search.Expander;
import org.idastar.engine.internal.search.Root;
import org.idastar.engine.internal.search.SearchTree;
import org.idastar.engine.internal.search.Subtree;
import org.idastar.engine.internal.search.solve.Route;
import org.idastar.harness.internal.predict.sample.RoughCounter;
import org.idastar.store.internal.work.Workers;

/** The subtrees of a solve that a forecast must size, and their sizes. */
final class Subtrees {
    static final int FIRST_WIDTH = 32;
    private static final int MOST_WIDTH = 1 << 13;
    private static final int WIDENING = 4;

    private Subtrees() {}

    /** Those at {@code upper} and at {@code due}, and some between, ever further apart. {@code proved} says that a solution costs {@code upper} at the least. */
    static List<Subtree> iterations(byte[] start, int due, int upper, int step, boolean proved) {
        List<Subtree> subtrees = new ArrayList<>();
        for (long back = 0;
                upper - back > due;
                back = Math.max(
                        back == 0 && proved ? step : 2L * step,
                        Math.max(2 * back, (upper - due) / 16 / step * (long) step))) {
            subtrees.add(new Subtree(start, (int) (upper - back)));
        }
        subtrees.add(new Subtree(start, due));
        return subtrees;
    }

    /** Adds those that plain search goes through before it comes to the route's end. */
    static void addLeftOf(Route route, SearchTree tree, Subtree top, List<Subtree> subtrees) {
        Expander expander = new Expander(tree);
        Subtree node = top;
        for (int move : route.moves()) {
            for (int child = 0, children = new Root(tree, node).expand(expander, top.threshold());
                    child < children && expander.move(child) < move;
                    child++) {
                subtrees.add(node.child(expander.move(child)));
            }
            if (!tree.pruning().allows(new Root(tree, node).history, move)) {
                return;
            }
            node = node.child(move);
        }
    }

    /** Ever wider walks while there is time, averaged by their widths. A deep subtree is small, and gets a narrower one. */
    static double[] sample(SearchTree tree, List<Subtree> subtrees, Workers workers, long deadline) {
        RoughCounter counter = new RoughCounter(tree);
        double[] means = new double[subtrees.size()];
        double widths = 0;
        for (int width = FIRST_WIDTH; width <= MOST_WIDTH; width *= WIDENING) {
            long began = System.nanoTime();
            int wide = width;
            widths += width;
            double share = width / widths;
            workers.forEach(means.length, 1, (worker, i, end) -> {
                Subtree subtree = subtrees.get((int) i);
                int own = wide / (1 + subtree.moves().length);
                if (own >= FIRST_WIDTH || wide == FIRST_WIDTH) {
                    means[(int) i] += share * (counter.expanded(subtree, Math.max(FIRST_WIDTH, own)) - means[(int) i]);
                }
            });
            long now = System.nanoTime();
            if (deadline - now < (WIDENING - 1) * (now - began)) {
                break;
            }
        }
        return means;
    }
}
