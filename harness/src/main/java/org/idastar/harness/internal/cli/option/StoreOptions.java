package org.idastar.harness.internal.cli.option;

import java.nio.file.Path;
import org.idastar.harness.internal.cli.console.Invocation;
import org.idastar.store.internal.StoreFolder;
import org.idastar.store.internal.TableStore;
import org.idastar.store.internal.work.Workers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --store} and {@code --threads}. */
public final class StoreOptions {
    private final Invocation invocation;

    @Option(
            names = "--store",
            paramLabel = "DIR",
            description = "Where tables live. Default: IDASTAR_STORE, else the user's cache folder.")
    private @Nullable Path directory;

    @Option(names = "--threads", paramLabel = "N", description = "Threads to work on. Default: one for each core.")
    private @Nullable Integer threads;

    private @Nullable TableStore store;

    public StoreOptions(Invocation invocation) {
        this.invocation = invocation;
    }

    public Workers workers() {
        return threads == null ? Workers.allCores() : new Workers(threads);
    }

    /** The same store at each call. */
    public TableStore store() {
        if (store == null) {
            store = new TableStore(
                    directory == null ? StoreFolder.defaultDirectory() : directory, workers(), invocation.progress());
        }
        return store;
    }
}
