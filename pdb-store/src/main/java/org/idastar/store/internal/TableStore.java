package org.idastar.store.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.idastar.store.InvalidInputException;
import org.idastar.store.LimitException;
import org.idastar.store.Progress;
import org.idastar.store.internal.file.AtomicFile;
import org.idastar.store.internal.file.FileFaults;
import org.idastar.store.internal.format.BodyScan;
import org.idastar.store.internal.format.Header;
import org.idastar.store.internal.format.TableSpec;
import org.idastar.store.internal.memory.Mapping;
import org.idastar.store.internal.memory.Platform;
import org.idastar.store.internal.memory.Region;
import org.idastar.store.internal.memory.Scratch;
import org.idastar.store.internal.work.Amounts;
import org.idastar.store.internal.work.Workers;
import org.jspecify.annotations.Nullable;

/** A folder of tables and models, each built on first use and found again by what it abstracts. */
public final class TableStore {

    private final Path directory;
    private final Workers workers;
    private final Progress progress;
    /** Weak, so that a table is mapped once, and only while someone reads it. */
    private final Map<TableSpec, WeakReference<Table>> opened = new ConcurrentHashMap<>();

    private final Map<TableSpec, Double> buildSeconds = new ConcurrentHashMap<>();
    private final Map<TableSpec, byte[]> unsavedModels = new ConcurrentHashMap<>();
    private final DerivedTables derived = new DerivedTables(this, DerivedTables.STORED_FROM_BYTES);

    /** Nothing is created until something must be written, so a read-only store works. */
    public TableStore(Path directory, Workers workers, Progress progress) {
        this.directory = directory;
        this.workers = workers;
        this.progress = progress;
    }

    public Path directory() {
        return directory;
    }

    public StoreFolder folder() {
        return new StoreFolder(directory);
    }

    public Workers workers() {
        return workers;
    }

    public Progress progress() {
        return progress;
    }

    public Path pathOf(TableSpec spec) {
        return directory.resolve(spec.fileName());
    }

    public boolean contains(TableSpec spec) {
        return Files.exists(pathOf(spec));
    }

    /** How long this store took to build {@code spec}; empty unless it did. */
    public OptionalDouble buildSeconds(TableSpec spec) {
        Double seconds = buildSeconds.get(spec);
        return seconds == null ? OptionalDouble.empty() : OptionalDouble.of(seconds);
    }

    /** Working memory that may take most of what is free, and then spills into this store's folder. */
    public Scratch scratch() {
        return new Scratch(directory, Platform.availableMemoryBytes() / 4 * 3);
    }

    /** Refuses, before any is begun, unless there is disk for all of the tables that are missing, and memory for each. */
    public void requireRoom(Collection<TableSpec> specs) {
        List<TableSpec> missing =
                specs.stream().distinct().filter(spec -> !contains(spec)).toList();
        if (missing.isEmpty()) {
            return;
        }
        missing.forEach(spec -> Platform.requireMappable(spec.fileBytes(), spec.title()));
        folder().tidy();
        try {
            // A build that is under way elsewhere has its space already.
            Set<Path> begun = AtomicFile.unfinished(directory);
            long bytes = missing.stream()
                    .filter(spec -> !begun.contains(pathOf(spec)))
                    .mapToLong(TableSpec::fileBytes)
                    .sum();
            Platform.requireDisk(
                    directory, bytes, missing.stream().map(TableSpec::pattern).collect(Collectors.joining(" with ")));
        } catch (IOException e) {
            throw FileFaults.of("cannot write to the store", directory, e);
        }
        missing.forEach(spec -> requireMemory(spec, 0));
    }

    /** A builder reads and writes all over its table, which is hopeless unless all of it stays in memory. */
    private static void requireMemory(TableSpec spec, long scratchBytes) {
        long needed = spec.fileBytes() + scratchBytes;
        long free = Platform.availableMemoryBytes();
        if (needed > free) {
            throw new LimitException("building " + spec.title() + " needs " + Amounts.bytes(needed) + " of memory, but "
                    + Amounts.bytes(free) + " is available");
        }
    }

    private @Nullable Table inUse(TableSpec spec) {
        WeakReference<Table> known = opened.get(spec);
        return known == null ? null : known.get();
    }

    private void warnIfPaging(TableSpec spec) {
        long needed = spec.fileBytes();
        for (TableSpec other : opened.keySet()) {
            needed += inUse(other) == null ? 0 : other.fileBytes();
        }
        long free = Platform.availableMemoryBytes();
        if (needed > free) {
            progress.notice("warning: the tables take " + Amounts.bytes(needed) + ", but only " + Amounts.bytes(free)
                    + " of memory is available, so lookups will wait for the disk; a smaller heuristic may be faster");
        }
    }

    /** The table for {@code spec}, checked, and built first if no process has built it. */
    public Table open(TableSpec spec, Supplier<TableBuilder> builder) {
        Table table = inUse(spec);
        if (table == null || !table.isSound()) {
            boolean built = createOnce(spec, draft -> {
                requireRoom(List.of(spec));
                TableBuilder chosen = builder.get();
                requireMemory(spec, chosen.scratchBytes());
                progress.notice("building " + spec.title() + ": " + Amounts.count(spec.entries()) + " entries, "
                        + Amounts.bytes(spec.fileBytes()) + ", in " + directory);
                write(spec, chosen, draft);
            });
            warnIfPaging(spec);
            // What this process has just written is checked only where that takes no time.
            table = Table.open(pathOf(spec), header(spec), !built || Header.chunks(spec) == 1, workers, progress);
            opened.put(spec, new WeakReference<>(table));
        }
        return table;
    }

    /** Copies the table for {@code spec} from {@code source}, if only that has it. Opening it then checks every byte. */
    public void copyFrom(TableStore source, TableSpec spec) {
        if (!contains(spec) && source.contains(spec)) {
            createOnce(spec, draft -> {
                progress.notice("copying " + source.pathOf(spec) + " to " + pathOf(spec));
                try (OutputStream copy = Files.newOutputStream(draft)) {
                    Files.copy(source.pathOf(spec), copy);
                }
            });
        }
    }

    /** The copy that {@code builder} derives from the table for {@code source}; empty, after a notice, if it cannot be had. */
    public Optional<DerivedTable> derived(TableSpec source, TableBuilder builder) {
        return derived.of(source, builder);
    }

    /**
     * The bytes of the model for {@code spec}, worked out and saved first if the store lacks them. One that cannot be
     * saved is kept in memory, after a warning.
     */
    public byte[] model(TableSpec spec, Supplier<byte[]> builder) {
        if (!unsavedModels.containsKey(spec)) {
            saveModel(spec, builder);
        }
        byte[] unsaved = unsavedModels.get(spec);
        if (unsaved != null) {
            return unsaved;
        }
        Table table = Table.open(pathOf(spec), header(spec), true, workers, progress);
        try {
            byte[] bytes = new byte[Math.toIntExact(table.spec().entries())];
            table.body().getBytes(0, bytes, bytes.length);
            table.requireSound();
            return bytes;
        } finally {
            table.unmap();
        }
    }

    private void saveModel(TableSpec spec, Supplier<byte[]> builder) {
        AtomicBoolean begun = new AtomicBoolean();
        AtomicReference<byte[]> made = new AtomicReference<>();
        try {
            createOnce(spec, draft -> {
                begun.set(true);
                byte[] bytes = builder.get();
                made.set(bytes);
                write(spec.withEntries(bytes.length), (body, scratch, threads, task) -> body.putBytes(0, bytes), draft);
            });
        } catch (InvalidInputException | LimitException e) {
            if (begun.get() && made.get() == null) {
                throw e;
            }
            progress.notice(
                    "warning: " + e.getMessage() + "; the model is kept in memory, and the next run builds it again");
            unsavedModels.put(spec, Objects.requireNonNullElseGet(made.get(), builder));
        }
    }

    /** The header of the stored file for {@code spec}, which must be the file that its name promises. */
    public Header header(TableSpec spec) {
        Header header = Header.read(pathOf(spec));
        TableSpec found = header.spec();
        if (!spec.equals(found.kind() == TableSpec.Kind.MODEL ? found.withEntries(0) : found)) {
            throw StoreFolder.swapped(pathOf(spec), found);
        }
        return header;
    }

    private boolean createOnce(TableSpec spec, AtomicFile.Content content) {
        try {
            long[] began = new long[1];
            boolean created = AtomicFile.createOnce(pathOf(spec), spec.title(), progress, draft -> {
                began[0] = System.nanoTime();
                content.writeTo(draft);
            });
            if (created) {
                buildSeconds.put(spec, (System.nanoTime() - began[0]) / 1e9);
            }
            return created;
        } catch (IOException e) {
            throw FileFaults.ofWrite("cannot write to the store", directory, e);
        }
    }

    private void write(TableSpec spec, TableBuilder builder, Path draft) {
        try (Mapping mapping = Mapping.create(draft, spec.fileBytes())) {
            Platform.adviseHugePages(mapping.region(), spec.fileBytes());
            Region body = Table.bodyOf(mapping, spec);
            try (Scratch scratch = scratch();
                    Progress.Task task = progress.begin("building " + spec.pattern(), spec.entries())) {
                builder.fill(body, scratch, workers, task);
            }
            try (Progress.Task task = progress.begin("saving " + spec.pattern(), Header.chunks(spec))) {
                mapping.syncAfter(() -> mapping.region()
                        .putBytes(
                                0,
                                BodyScan.describe(spec, body, builder::histogram, workers, task)
                                        .encode()));
            }
            Workers.raiseFailedReads();
        } catch (IOException e) {
            throw FileFaults.ofWrite("cannot write the " + Amounts.bytes(spec.fileBytes()) + " of", pathOf(spec), e);
        }
    }

    /** Reads every byte of {@code file}, and throws if one is wrong. */
    public void verify(Path file) {
        Table.open(file, StoreFolder.headerOf(file), true, workers, progress).unmap();
    }

    /** Deletes a file of this store, sound or not, with its derived copy and what killed builds left. No other file is touched. */
    public void remove(Path file) {
        try {
            Path stored = folder().stored(file);
            Path copy = StoreFolder.hasStoredName(stored) ? StoreFolder.derivedFileOf(stored) : stored;
            opened.keySet()
                    .removeIf(
                            spec -> pathOf(spec).equals(stored) || pathOf(spec).equals(copy));

            derived.forget(copy);
            StoreFolder.delete(stored);
            StoreFolder.delete(copy);
            folder().removeAbandoned();
        } catch (IOException e) {
            throw FileFaults.of("cannot remove", file, e);
        }
    }
}
