package org.idastar.benchmarks;

import org.idastar.engine.Domain;
import org.idastar.engine.internal.cube.Cube;
import org.idastar.engine.internal.expression.OpenHeuristic;
import org.idastar.engine.internal.search.NodeCounts;
import org.idastar.engine.internal.search.SearchTree;
import org.idastar.engine.internal.search.Subtree;
import org.idastar.engine.internal.search.kernel.GeneralKernel;
import org.idastar.engine.internal.search.parallel.ParallelSearch;
import org.idastar.engine.internal.tiles.Tiles;
import org.idastar.harness.internal.start.Starts;
import org.idastar.store.Progress;
import org.idastar.store.internal.StoreFolder;
import org.idastar.store.internal.TableStore;
import org.idastar.store.internal.work.Workers;

/** A domain and a heuristic with their tables open, in the user's store. */
record SearchCase(SearchTree tree, TableStore store) {
    static final long SEED = 1;

    /** Cube heuristics are known by their names; all others are for the 15-puzzle. */
    static Domain domainOf(String heuristic) {
        return heuristic.matches(".*(edges|corners|coset|8-6-6).*") ? new Cube() : Tiles.blankFirst(4, 4);
    }

    static SearchCase open(String heuristic) {
        TableStore store = new TableStore(StoreFolder.defaultDirectory(), Workers.allCores(), Progress.SILENT);
        return new SearchCase(
                new SearchTree(OpenHeuristic.open(domainOf(heuristic), heuristic, store), false, SEED), store);
    }

    /** One random start's iteration of about so many nodes, within a factor of two. */
    Subtree iterationOf(long nodes) {
        ParallelSearch search = new ParallelSearch(tree, store.workers());
        for (int number = 0; ; number++) {
            byte[] start = Starts.randomStart(tree.domain(), SEED, number);
            long found = 0;
            int threshold = 0;
            while (found < nodes / Math.sqrt(2)) {
                found = search.count(new Subtree(start, ++threshold)).expanded();
            }
            if (found <= nodes * Math.sqrt(2)) {
                return new Subtree(start, threshold);
            }
        }
    }

    /** The tuned kernels are held to the general one, and that to the textbook by its own benchmark's check. */
    NodeCounts referenceCount(Subtree iteration) {
        return new ParallelSearch(store.workers(), () -> new GeneralKernel(tree)).count(iteration);
    }

    /** A benchmark of a wrong answer is worth nothing. */
    static void check(Object found, Object expected) {
        if (!found.equals(expected)) {
            throw new IllegalStateException("expected " + expected + " but found " + found);
        }
    }
}
