package org.idastar.store.internal;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.idastar.store.DamagedFileException;
import org.idastar.store.InvalidInputException;
import org.idastar.store.internal.file.AtomicFile;
import org.idastar.store.internal.file.FileFaults;
import org.idastar.store.internal.format.Header;
import org.idastar.store.internal.format.TableSpec;
import org.idastar.store.internal.memory.Platform;
import org.idastar.store.internal.memory.Scratch;

/** The files of a {@link TableStore}: where they lie, which of them are the store's own, and what killed builds left. It maps none. */
public record StoreFolder(Path directory) {
    /** {@code IDASTAR_STORE} if it is set, else a folder in the user's cache. */
    public static Path defaultDirectory() {
        String chosen = System.getenv("IDASTAR_STORE");
        if (chosen != null && !chosen.isEmpty()) {
            return Path.of(chosen);
        }
        String system = System.getProperty("os.name", "");
        String cache = System.getenv(Platform.WINDOWS ? "LOCALAPPDATA" : "XDG_CACHE_HOME");
        if (cache != null && !cache.isEmpty()) {
            return Path.of(cache, "idastar");
        }
        String home = Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home", "."));
        return Path.of(home, system.startsWith("Mac") ? "Library/Caches" : ".cache", "idastar");
    }

    /** Whether {@code file} is named as a store names its files. Other programs use the ending .pdb too. */
    public static boolean hasStoredName(Path file) {
        return String.valueOf(file.getFileName()).matches("[-a-z0-9]*-[0-9a-f]{16}\\.(pdb|model|derived)");
    }

    /** Where the copy derived from the table in {@code file} is kept, if it is. */
    public static Path derivedFileOf(Path file) {
        return file.resolveSibling(
                String.valueOf(file.getFileName()).replaceFirst("\\.pdb$", TableSpec.Kind.DERIVED.extension));
    }

    /** Every table, derived copy and model in the store, by name. */
    public List<Path> files() {
        try {
            return Files.exists(directory)
                    ? filesEndingIn(Stream.of(TableSpec.Kind.values())
                            .map(kind -> kind.extension)
                            .toArray(String[]::new))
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

    /** The header of any file. One that bears a name of the store's making must hold what the name says. */
    public static Header headerOf(Path file) {
        Header header = Header.read(file);
        if (hasStoredName(file) && !file.endsWith(header.spec().fileName())) {
            throw swapped(file, header.spec());
        }
        return header;
    }

    static DamagedFileException swapped(Path file, TableSpec found) {
        return DamagedFileException.damaged(
                file, "it holds " + found.title() + ", which belongs in " + found.fileName());
    }

    /** The file that a user means by a path, or by a bare name in this store. */
    public Path find(Path name) {
        Path file = Files.exists(name) || name.getParent() != null ? name : directory.resolve(name);
        if (!Files.exists(file)) {
            throw new InvalidInputException("there is no file " + file);
        }
        return file;
    }

    /** As {@link #find}, for a file that must be one of {@link #files}. */
    public Path stored(Path name) {
        Path file = find(name);
        try {
            for (Path stored : files()) {
                if (stored.getFileName().equals(file.getFileName()) && Files.isSameFile(stored, file)) {
                    return stored;
                }
            }
        } catch (IOException e) {
            throw FileFaults.of("cannot read", file, e);
        }
        throw new InvalidInputException(file + " is not a table or model in the store " + directory);
    }

    /** Frees the space that killed builds left. */
    public void tidy() {
        try {
            if (Files.isDirectory(directory)) {
                removeAbandoned();
            }
        } catch (IOException e) {
            throw FileFaults.of("cannot write to the store", directory, e);
        }
    }

    void removeAbandoned() throws IOException {
        for (Path file : AtomicFile.unfinished(directory)) {
            if (hasStoredName(file)) {
                AtomicFile.removeAbandoned(file);
            }
        }
        // A scratch file has a name only while its space is being reserved.
        for (Path scratch : filesEndingIn(Scratch.ENDING)) {
            if (scratch.getFileName().toString().matches("scratch-[-0-9a-f]{36}\\.scratch")
                    && AtomicFile.isAbandoned(scratch)) {
                Files.deleteIfExists(scratch);
            }
        }
    }

    /** Windows keeps a file that is mapped, and a table that nobody reads is unmapped only once it is collected. */
    static void delete(Path file) throws IOException {
        for (int attempt = 1; ; attempt++) {
            try {
                Files.deleteIfExists(file);
                return;
            } catch (FileSystemException inUse) {
                if (!Platform.WINDOWS || attempt == 5) {
                    throw inUse;
                }
                System.gc();
                LockSupport.parkNanos(100_000_000);
            }
        }
    }
}
