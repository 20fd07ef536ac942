package org.idastar.store.internal;

import java.io.IOException;
import java.lang.ref.Reference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.idastar.store.DamagedFileException;
import org.idastar.store.InvalidInputException;
import org.idastar.store.LimitException;
import org.idastar.store.Progress;

/** A folder of tables and models, each built on first use and found again by what it abstracts. */
public final class TableStore {
    static final String PARTIAL = ".partial";

    private final Path directory;
    private final Workers workers;
    private final Progress progress;
    private final Map<TableSpec, Table> opened = new ConcurrentHashMap<>();
    private final Map<TableSpec, Double> buildSeconds = new ConcurrentHashMap<>();

    /** Nothing is created until something must be written, so a read-only store works. */
    public TableStore(Path directory, Workers workers, Progress progress) {
        this.directory = directory;
        this.workers = workers;
        this.progress = progress;
    }

    /** {@code IDASTAR_STORE} if it is set, else a folder in the user's cache. */
    public static Path defaultDirectory() {
        String chosen = System.getenv("IDASTAR_STORE");
        if (chosen != null && !chosen.isEmpty()) {
            return Path.of(chosen);
        }
        String system = System.getProperty("os.name", "");
        String cache = System.getenv(system.startsWith("Windows") ? "LOCALAPPDATA" : "XDG_CACHE_HOME");
        if (cache != null && !cache.isEmpty()) {
            return Path.of(cache, "idastar");
        }
        String home = Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home", "."));
        return Path.of(home, system.startsWith("Mac") ? "Library/Caches" : ".cache", "idastar");
    }

    public Path directory() {
        return directory;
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

    /** Refuses, before any is begun, unless there is disk for all of the tables that are missing. */
    public void requireRoom(Collection<TableSpec> specs) {
        List<TableSpec> missing =
                specs.stream().distinct().filter(spec -> !contains(spec)).toList();
        if (missing.isEmpty()) {
            return;
        }
        try {
            if (Files.isDirectory(directory)) {
                removeAbandoned();
            }
            // A build that is under way elsewhere has its space already.
            long bytes = missing.stream()
                    .filter(spec -> !Files.exists(partialOf(pathOf(spec))))
                    .mapToLong(TableSpec::fileBytes)
                    .sum();
            Platform.requireDisk(
                    directory, bytes, missing.stream().map(TableSpec::pattern).collect(Collectors.joining(" with ")));
        } catch (IOException e) {
            throw FileFaults.of("cannot write to the store", directory, e);
        }
    }

    /** The table for {@code spec}, checked, and built first if no process has built it. */
    public Table open(TableSpec spec, Supplier<TableBuilder> builder) {
        Table table = opened.get(spec);
        if (table == null) {
            boolean built = createIfMissing(spec, () -> {
                requireRoom(List.of(spec));
                progress.notice("building " + spec.title() + ": " + Amounts.count(spec.entries()) + " entries, "
                        + Amounts.bytes(spec.fileBytes()) + ", in " + directory);
                write(spec, builder.get());
            });
            table = Table.open(pathOf(spec), header(spec), !built, workers, progress);
            opened.put(spec, table);
        }
        return table;
    }

    /** The bytes of the model for {@code spec}, worked out and saved first if the store lacks them. */
    public byte[] model(TableSpec spec, Supplier<byte[]> builder) {
        if (!contains(spec) && Files.isDirectory(directory) && !Files.isWritable(directory)) {
            return builder.get();
        }
        createIfMissing(spec, () -> {
            byte[] bytes = builder.get();
            write(spec.withEntries(bytes.length), (body, scratch, threads, task) -> body.putBytes(0, bytes));
        });
        Table table = Table.open(pathOf(spec), header(spec), true, workers, progress);
        byte[] bytes = new byte[Math.toIntExact(table.spec().entries())];
        try {
            table.body().getBytes(0, bytes, bytes.length);
        } finally {
            Reference.reachabilityFence(table);
        }
        return bytes;
    }

    /** The header of the stored file for {@code spec}, which must be the file that its name promises. */
    public Header header(TableSpec spec) {
        Header header = Header.read(pathOf(spec));
        TableSpec found = header.spec();
        if (!spec.equals(found.kind() == TableSpec.Kind.MODEL ? found.withEntries(0) : found)) {
            throw swapped(pathOf(spec), found);
        }
        return header;
    }

    private static DamagedFileException swapped(Path file, TableSpec found) {
        return DamagedFileException.damaged(
                file, "it holds " + found.title() + ", which belongs in " + found.fileName());
    }

    @SuppressWarnings("try") // The lock is held, not used.
    private boolean createIfMissing(TableSpec spec, Runnable create) {
        if (contains(spec)) {
            return false;
        }
        Runnable onWait = () -> progress.notice("waiting for another process that is building " + spec.title());
        try {
            Files.createDirectories(directory);
            try (BuildLock lock = BuildLock.acquire(pathOf(spec), onWait)) {
                if (contains(spec)) {
                    return false;
                }
                long start = System.nanoTime();
                Files.deleteIfExists(partialOf(pathOf(spec)));
                create.run();
                buildSeconds.put(spec, (System.nanoTime() - start) / 1e9);
                return true;
            }
        } catch (IOException e) {
            throw FileFaults.of("cannot write to the store", directory, e);
        }
    }

    /** Writes under a temporary name, syncs, then renames: the file appears whole or not at all. */
    private void write(TableSpec spec, TableBuilder builder) {
        long free = Platform.availableMemoryBytes();
        if (spec.fileBytes() + builder.scratchBytes() > free) {
            throw new LimitException("building " + spec.title() + " needs "
                    + Amounts.bytes(spec.fileBytes() + builder.scratchBytes()) + " of memory, but "
                    + Amounts.bytes(free) + " is available");
        }
        Path partial = partialOf(pathOf(spec));
        try {
            try (Mapping mapping = Mapping.create(partial, spec.fileBytes())) {
                Platform.adviseHugePages(mapping.region(), spec.fileBytes());
                Region body = Table.bodyOf(mapping, spec);
                try (Scratch scratch = scratch();
                        Progress.Task task = progress.begin("building " + spec.pattern(), spec.entries())) {
                    builder.fill(body, scratch, workers, task);
                }
                try (Progress.Task task = progress.begin("saving " + spec.pattern(), Header.chunks(spec))) {
                    mapping.region()
                            .putBytes(
                                    0,
                                    BodyScan.describe(spec, body, workers, task).encode());
                    mapping.sync();
                }
                Files.move(partial, pathOf(spec), StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(partial);
            }
        } catch (IOException e) {
            throw FileFaults.of("cannot write the " + Amounts.bytes(spec.fileBytes()) + " of", pathOf(spec), e);
        }
    }

    private static Path partialOf(Path file) {
        return file.resolveSibling(file.getFileName() + PARTIAL);
    }

    /** Frees the space of builds that were killed: a partial file whose lock nobody holds. */
    private void removeAbandoned() throws IOException {
        for (Path partial : filesEndingIn(PARTIAL)) {
            String name = partial.getFileName().toString();
            try (BuildLock lock =
                    BuildLock.tryAcquire(partial.resolveSibling(name.substring(0, name.length() - PARTIAL.length())))) {
                if (lock != null) {
                    Files.deleteIfExists(partial);
                }
            }
        }
    }

    /** Every table and model in the store, by name. */
    public List<Path> files() {
        try {
            return Files.exists(directory)
                    ? filesEndingIn(TableSpec.Kind.TABLE.extension, TableSpec.Kind.MODEL.extension)
                    : List.of();
        } catch (IOException e) {
            throw FileFaults.of("cannot read the store", directory, e);
        }
    }

    private List<Path> filesEndingIn(String... endings) throws IOException {
        try (Stream<Path> files = Files.list(directory)) {
            return files.filter(file -> Stream.of(endings).anyMatch(file.toString()::endsWith))
                    .sorted()
                    .toList();
        }
    }

    /** Reads every byte of {@code file}. One that bears a name of the store's making must hold what the name says. */
    public void verify(Path file) {
        Header header = Header.read(file);
        String name = file.getFileName().toString();
        if (name.matches(".*-[0-9a-f]{16}\\.\\w+") && !name.equals(header.spec().fileName())) {
            throw swapped(file, header.spec());
        }
        Table.verify(file, header, workers, progress);
    }

    /** Deletes a table or model of this store, sound or not, and what killed builds left. No other file is touched. */
    public void remove(Path file) {
        try {
            boolean ours = false;
            for (Path stored : files()) {
                ours |= stored.getFileName().equals(file.getFileName()) && Files.isSameFile(stored, file);
            }
            if (!ours) {
                throw new InvalidInputException(file + " is not a table or model in the store " + directory);
            }
            opened.values().removeIf(table -> table.path().getFileName().equals(file.getFileName()));
            Files.delete(file);
            removeAbandoned();
        } catch (IOException e) {
            throw FileFaults.of("cannot remove", file, e);
        }
    }
}
