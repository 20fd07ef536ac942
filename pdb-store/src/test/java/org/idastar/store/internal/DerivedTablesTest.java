package org.idastar.store.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.idastar.store.Progress;
import org.idastar.store.internal.format.TableSpec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DerivedTablesTest {
    private static final TableSpec SOURCE = Fixtures.spec("old", 101, 4);
    private static final TableBuilder BUILDER = Fixtures.builder(SOURCE.derived());
    private static final TableBuilder NEVER = (body, scratch, workers, task) -> {
        throw new AssertionError("derived again");
    };

    @TempDir
    Path directory;

    private final List<String> notices = new ArrayList<>();

    private TableStore store(Path folder) {
        return new TableStore(folder, Fixtures.TWO, new Progress() {
            @Override
            public void notice(String message) {
                notices.add(message);
            }
        });
    }

    /** As a new process would, to which every table is large. */
    private Optional<DerivedTable> stored(TableBuilder builder) {
        return new DerivedTables(store(directory), 0).of(SOURCE, builder);
    }

    private static void assertWhole(Optional<DerivedTable> table) {
        assertThat(IntStream.range(0, 101).map(i -> table.orElseThrow().body().getNibble(i)))
                .isEqualTo(IntStream.range(0, 101)
                        .mapToObj(i -> Fixtures.entry(SOURCE, i))
                        .toList());
    }

    @Test
    void aSmallOneIsMadeOnceAndLeavesNoFile() throws IOException {
        TableStore store = store(directory);

        Optional<DerivedTable> first = store.derived(SOURCE, BUILDER);
        assertWhole(store.derived(SOURCE, NEVER));
        assertWhole(first);
        assertThat(Fixtures.names(directory)).isEmpty();
        assertThat(notices).isEmpty();
    }

    @Test
    void aLargeOneIsStoredBesideItsSourceAndRemovedWithIt() throws IOException {
        Path source = Fixtures.build(directory, SOURCE).path();
        assertWhole(stored(BUILDER));

        assertWhole(stored(NEVER));
        assertThat(store(directory).folder().files()).containsExactly(StoreFolder.derivedFileOf(source), source);
        store(directory).remove(StoreFolder.derivedFileOf(source));
        assertThat(store(directory).folder().files()).containsExactly(source);
        assertWhole(stored(BUILDER));
        store(directory).remove(source);
        assertThat(Fixtures.names(directory)).isEmpty();
    }

    @Test
    void opensOneOfFormatVersionOne() throws IOException {
        String name = "test-old-4f2c845e7a246807.derived";
        try (InputStream in = new GZIPInputStream(getClass().getResourceAsStream("/version-1/" + name + ".gz"))) {
            Files.copy(in, directory.resolve(name));
        }

        assertWhole(stored(NEVER));
    }

    @Test
    void aDamagedOneIsNeitherUsedNorReplaced() throws IOException {
        stored(BUILDER);
        Path file = store(directory).pathOf(SOURCE.derived());
        byte[] flipped = Files.readAllBytes(file);
        flipped[4100] ^= 1;
        Files.delete(file);
        Files.write(file, flipped);

        assertThat(stored(NEVER)).isEmpty();
        assertThat(notices).last().asString().contains("more slowly", file.toString(), "checksum", "pdb remove");
        assertThat(file).hasBinaryContent(flipped);
    }

    @Test
    void aStoreThatCannotBeWrittenCostsOneNotice() throws IOException {
        Path notAFolder = Files.createFile(directory.resolve("file"));
        DerivedTables tables = new DerivedTables(store(notAFolder), 0);

        assertThat(tables.of(SOURCE, NEVER)).isEmpty();
        assertThat(tables.of(SOURCE, NEVER)).isEmpty();
        assertThat(notices).singleElement().asString().contains("more slowly", "cannot write to the store");
    }

    @Test
    void noneIsMadeWhereItWouldCrowdOutItsSource() {
        TableSpec huge = Fixtures.spec("huge", TableSpec.MAX_ENTRIES, 8);

        assertThat(store(directory).derived(huge, NEVER)).isEmpty();
        assertThat(notices).singleElement().asString().contains("the two need", "of memory");
    }
}
