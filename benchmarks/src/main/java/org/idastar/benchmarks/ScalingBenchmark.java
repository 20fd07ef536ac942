package org.idastar.benchmarks;

import org.idastar.engine.internal.search.NodeCounts;
import org.idastar.engine.internal.search.ParallelSearch;
import org.idastar.engine.internal.search.Subtree;
import org.idastar.harness.internal.method.Starts;
import org.idastar.store.internal.Workers;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** All cores against one on a single start. The two take turns, so that a machine whose speed drifts slows both alike. */
@State(Scope.Benchmark)
public class ScalingBenchmark {
    /** A heuristic and a threshold for the first random start: a second or a few on one thread. */
    @Param({"md at 56", "pdb(1-7) at 54", "7-8 at 60", "8-6-6 at 14"})
    public String search;

    private Subtree iteration;
    private NodeCounts expected;
    private ParallelSearch oneThread;
    private ParallelSearch allThreads;

    /** The nodes that each side has searched, and the time that it took. */
    @State(Scope.Thread)
    @AuxCounters(AuxCounters.Type.EVENTS)
    public static class Turns {
        public long nodesEach;
        public long oneThreadNanos;
        public long allThreadsNanos;

        @Setup(Level.Iteration)
        public void reset() {
            nodesEach = 0;
            oneThreadNanos = 0;
            allThreadsNanos = 0;
        }
    }

    @Setup
    public void open() {
        String[] words = search.split(" at ", -1);
        Workload workload = Workload.open(words[0]);
        iteration =
                new Subtree(Starts.randomStart(workload.tree().domain(), Workload.SEED, 0), Integer.parseInt(words[1]));
        expected = workload.referenceCount(iteration);
        oneThread = new ParallelSearch(workload.tree(), new Workers(1));
        allThreads = new ParallelSearch(workload.tree(), Workers.allCores());
    }

    private long nanosOf(ParallelSearch threads) {
        long began = System.nanoTime();
        Workload.check(threads.count(iteration), expected);
        return System.nanoTime() - began;
    }

    @Benchmark
    public void inTurns(Turns turns) {
        turns.oneThreadNanos += nanosOf(oneThread);
        turns.allThreadsNanos += nanosOf(allThreads);
        turns.nodesEach += expected.expanded();
    }
}
