package org.idastar.harness;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.idastar.engine.AbstractSpace;
import org.idastar.engine.Domain;
import org.idastar.engine.Heuristic;
import org.idastar.engine.internal.expression.Expression;
import org.idastar.engine.internal.expression.ExpressionParser;
import org.idastar.engine.internal.expression.OpenHeuristic;
import org.idastar.engine.internal.expression.Vocabulary;
import org.idastar.engine.internal.table.CheckedSpace;
import org.idastar.engine.internal.table.DistanceTable;
import org.idastar.store.DamagedFileException;
import org.idastar.store.InvalidInputException;
import org.idastar.store.LimitException;
import org.idastar.store.Progress;
import org.idastar.store.internal.StoreFolder;
import org.idastar.store.internal.TableStore;
import org.idastar.store.internal.work.Workers;

/**
 * The way into the library: a folder of tables and models, with the threads and the listener that work on them uses.
 * Any thread may call.
 *
 * <p>Nothing in the library prints or exits. It throws {@link InvalidInputException}, {@link LimitException} and
 * {@link DamagedFileException}, whose messages are written for users. To cancel a call, interrupt its thread: it then
 * throws {@link CancellationException} once its workers have stopped.
 */
public final class Store implements AutoCloseable {
    private static final String SLF4J_VERBOSITY = "slf4j.internal.verbosity";

    private final TableStore tables;
    private final Progress progress;
    private final Set<StoredHeuristic> handedOut = Collections.newSetFromMap(new WeakHashMap<>());
    private volatile boolean closed;

    private Store(Path directory, int threads, Progress listener) {
        // The library that maps files logs through SLF4J, which would print a warning where it has no provider.
        System.getProperties().putIfAbsent(SLF4J_VERBOSITY, "ERROR");
        progress = new Cancelling(listener);
        tables = new TableStore(directory, new Workers(threads), progress);
        // A JVM that denies raw memory is reported now, and not in the middle of some later call.
        tables.scratch().close();
    }

    /** The command line's store ({@code IDASTAR_STORE}, else one in the user's cache), on all cores, in silence. */
    public static Store open() {
        return open(StoreFolder.defaultDirectory());
    }

    /** The store in this folder, which is made when it is first written to, on all cores, in silence. */
    public static Store open(Path directory) {
        return open(directory, Workers.allCores().threads(), Progress.SILENT);
    }

    /**
     * The store in this folder, on so many threads.
     *
     * @throws InvalidInputException if the JVM denies raw memory; the message names the flag that allows it
     */
    public static Store open(Path directory, int threads, Progress progress) {
        return new Store(directory, threads, progress);
    }

    /** A good heuristic for a built-in or PSVN domain that is quick to build; {@code zero} for any other. */
    public StoredHeuristic heuristic(Domain domain) {
        return heuristic(domain, Vocabulary.of(domain).defaultHeuristic());
    }

    /** The heuristic that {@code --heuristic} would give, such as {@code max(md,pdb(1-5))}. Builds missing tables. */
    public StoredHeuristic heuristic(Domain domain, String expression) {
        return opened(domain, ExpressionParser.parse(domain, expression));
    }

    /**
     * The pattern database of an abstraction of your own, built if the store lacks it. It is found again by the
     * domain's name and goal and the space's pattern. Distances past 254 are stored as 254.
     */
    public StoredHeuristic table(AbstractSpace space) {
        return opened(space.domain(), new Expression.Lookup(new DistanceTable(new CheckedSpace(space))));
    }

    /** The largest of some heuristics, yours or a store's. */
    public StoredHeuristic max(Domain domain, Heuristic first, Heuristic... others) {
        List<Expression> operands = Stream.concat(Stream.of(first), Stream.of(others))
                .map(heuristic -> heuristic instanceof StoredHeuristic stored
                        ? stored.expressionFor(domain)
                        : new Expression.Formula(heuristic))
                .toList();
        return opened(domain, operands.size() == 1 ? operands.get(0) : new Expression.Max(operands));
    }

    /** IDA* in {@code domain} under {@code heuristic}, yours or a store's. */
    public Search search(Domain domain, Heuristic heuristic) {
        requireOpen();
        StoredHeuristic stored = heuristic instanceof StoredHeuristic own ? own : max(domain, heuristic);
        stored.expressionFor(domain);
        return new Search(this, domain, stored);
    }

    /**
     * Fast search in {@code domain}, as {@code idastar solve} runs it with no options: it chooses its tables, and builds
     * larger ones where they pay. Counts and sweeps use {@link #heuristic(Domain)}.
     */
    public Search search(Domain domain) {
        requireOpen();
        return new Search(this, domain, null);
    }

    private StoredHeuristic opened(Domain domain, Expression expression) {
        StoredHeuristic heuristic = new StoredHeuristic(openTables(domain, expression));
        synchronized (handedOut) {
            requireOpen();
            handedOut.add(heuristic);
        }
        return heuristic;
    }

    TableStore tables() {
        requireOpen();
        return tables;
    }

    private OpenHeuristic openTables(Domain domain, Expression expression) {
        return OpenHeuristic.open(domain, expression, tables());
    }

    private void requireOpen() {
        if (closed) {
            throw new IllegalStateException("the store " + tables.directory() + " is closed");
        }
    }

    /**
     * Closes every heuristic that this store gave. Calls that are under way throw {@link IllegalStateException} when
     * they next report progress. A table is unmapped only once nothing can read it, so closing is always safe.
     */
    @Override
    public void close() {
        synchronized (handedOut) {
            closed = true;
            boolean large = false;
            for (StoredHeuristic heuristic : handedOut) {
                large |= heuristic.release();
            }
            handedOut.clear();
            if (large) {
                System.gc();
            }
        }
    }

    /** Passes progress on for as long as the store is open. */
    private final class Cancelling implements Progress {
        private final Progress listener;

        Cancelling(Progress listener) {
            this.listener = listener;
        }

        @Override
        public void notice(String message) {
            listener.notice(message);
        }

        @Override
        public Task begin(String name, long total) {
            requireOpen();
            Task task = listener.begin(name, total);
            return new Task() {
                @Override
                public void advance(long steps) {
                    requireOpen();
                    task.advance(steps);
                }

                @Override
                public void close() {
                    task.close();
                }
            };
        }
    }
}
