package org.idastar.store.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.zip.CRC32C;
import java.util.zip.GZIPInputStream;
import org.idastar.store.InvalidInputException;
import org.idastar.store.LimitException;
import org.idastar.store.Progress;
import org.idastar.store.internal.format.TableSpec;
import org.idastar.store.internal.memory.BufferMapping;
import org.idastar.store.internal.memory.ChronicleMapping;
import org.idastar.store.internal.memory.Mapping;
import org.idastar.store.internal.memory.Platform;
import org.idastar.store.internal.memory.Region;
import org.idastar.store.internal.memory.Scratch;
import org.idastar.store.internal.work.Workers;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableStoreTest {
    private static final TableSpec SMALL = Fixtures.spec("small", 1001, 8);

    @TempDir
    Path directory;

    @ParameterizedTest
    @CsvSource({"1,4", "1,8", "1001,4", "61432,8", "61433,8", "16777217,8", "33554433,4"})
    void findsATableAgainWithEveryEntryAndItsHistogram(long entries, int bits) throws IOException {
        TableSpec spec = Fixtures.spec("some", entries, bits);
        Fixtures.build(directory, spec);

        Table table = Fixtures.reopen(directory, spec);

        assertThat(Fixtures.wrongEntries(table)).isZero();
        long[] counts = new long[1 << bits];
        for (long index = 0; index < entries; index++) {
            counts[Fixtures.entry(spec, index)]++;
        }
        assertThat(table.histogram().counts())
                .isEqualTo(Arrays.stream(counts, 0, entries == 1 ? 1 : spec.unreachable())
                        .boxed()
                        .toList());
        assertThat(Files.size(table.path())).isEqualTo(spec.fileBytes());
        assertThat(Fixtures.names(directory)).containsExactly(spec.fileName());
    }

    @Tag("large")
    @ParameterizedTest
    @ValueSource(ints = {4, 8})
    void holdsEntriesPastTwoToTheThirtySecond(int bits) {
        TableSpec spec = Fixtures.spec("huge", (1L << 32) + 1001, bits);
        long[] marked = {(1L << 31) - 1, 1L << 31, (1L << 32) - 1, 1L << 32, spec.entries() - 1};
        Fixtures.store(directory).open(spec, () -> (body, scratch, workers, task) -> {
            for (int i = 0; i < marked.length; i++) {
                Fixtures.put(spec, body, marked[i], i + 1);
            }
        });

        Table table = Fixtures.reopen(directory, spec);

        assertThat(Arrays.stream(marked).mapToInt(table::get)).containsExactly(1, 2, 3, 4, 5);
        assertThat(table.get(0) + table.get(1000)).isZero();
        assertThat(table.histogram().counts()).containsExactly(spec.entries() - 5, 1L, 1L, 1L, 1L, 1L);
    }

    @Test
    void bothMappingsSeeTheSameBytes() throws IOException {
        Path file = directory.resolve("données à part");
        Platform.requireRawMemory();
        Platform.reserve(file, Mapping.GRANULE_BYTES);
        try (Mapping written = ChronicleMapping.of(file, Mapping.GRANULE_BYTES, false)) {
            written.region().putLong(Mapping.GRANULE_BYTES - 8, 0x0807060504030201L);
            written.sync();
        }
        assertThat(Files.readAllBytes(file)).endsWith(1, 2, 3, 4, 5, 6, 7, 8);
        try (Mapping small = BufferMapping.of(file, Mapping.GRANULE_BYTES, true);
                Mapping large = ChronicleMapping.of(file, Mapping.GRANULE_BYTES, true)) {
            assertThat(small.region().getByte(Mapping.GRANULE_BYTES - 2)).isEqualTo(7);
            assertThat(large.region().getByte(Mapping.GRANULE_BYTES - 2)).isEqualTo(7);
        }
    }

    @Test
    void opensFilesOfFormatVersionOne() throws IOException {
        TableSpec table = Fixtures.spec("old", 101, 4);
        TableSpec model = TableSpec.model("test", "0 1 2", "old", "text-1");
        for (String name : List.of("test-old-4f2c845e7a246807.pdb", "test-old-dcf63d22600b5bbf.model")) {
            try (InputStream in = new GZIPInputStream(getClass().getResourceAsStream("/version-1/" + name + ".gz"))) {
                Files.copy(in, directory.resolve(name));
            }
        }

        assertThat(Fixtures.wrongEntries(Fixtures.reopen(directory, table))).isZero();
        assertThat(Fixtures.store(directory).model(model, () -> new byte[0])).containsExactly(1, 2, 3);
    }

    @Test
    void laysOutItsHeaderAsDocumented() throws IOException {
        ByteBuffer file = ByteBuffer.wrap(
                        Files.readAllBytes(Fixtures.build(directory, SMALL).path()))
                .order(ByteOrder.LITTLE_ENDIAN);

        assertThat(file.array()).startsWith("IDASTAR\u001a".getBytes(StandardCharsets.US_ASCII));
        assertThat(IntStream.of(8, 12, 16, 20, 24, 28, 32).map(file::getInt))
                .containsExactly(1, 4096, 0, 8, 1001, 0, 4);
        assertThat(new String(file.array(), 36, 4, StandardCharsets.UTF_8)).isEqualTo("test");
        CRC32C checksum = new CRC32C();
        checksum.update(file.array(), 0, 4092);
        assertThat(file.getInt(4092)).isEqualTo((int) checksum.getValue());
        assertThat(file.get(4096 + 77) & 255).isEqualTo(Fixtures.entry(SMALL, 77));
    }

    @Test
    void saysHowLargeATableIsBeforeBuildingIt() {
        List<String> heard = new ArrayList<>();
        Progress listener = new Progress() {
            @Override
            public void notice(String message) {
                heard.add(message);
            }
        };
        TableStore store = new TableStore(directory, Fixtures.TWO, listener);

        store.open(SMALL, () -> (body, scratch, workers, task) -> heard.add("filling"));

        assertThat(heard).containsExactly("building small on test: 1,001 entries, 66 kB, in " + directory, "filling");
        assertThat(store.buildSeconds(SMALL)).isPresent();
    }

    @Test
    void keepsTablesOfDifferentGoalsApart() {
        TableSpec other = TableSpec.table("test", "1 2 0", "small", "plain-1", BigInteger.valueOf(1001), 8);

        assertThat(Fixtures.build(directory, other).path())
                .isNotEqualTo(Fixtures.build(directory, SMALL).path());
    }

    @Test
    void makesMissingFoldersWithSpacesAndAccents() {
        Path nested = directory.resolve("mes tables/année 'ü'/n° 1");
        Fixtures.build(nested, SMALL);

        assertThat(Fixtures.wrongEntries(Fixtures.reopen(nested, SMALL))).isZero();
    }

    @Test
    void threadsThatWantOneTableBuildItOnce() {
        AtomicInteger builds = new AtomicInteger();
        AtomicLong wrong = new AtomicLong();
        new Workers(6)
                .run(
                        worker -> wrong.addAndGet(
                                Fixtures.wrongEntries(Fixtures.store(directory).open(SMALL, () -> {
                                    builds.incrementAndGet();
                                    return Fixtures.builder(SMALL);
                                }))),
                        () -> {});

        assertThat(builds).hasValue(1);
        assertThat(wrong).hasValue(0);
    }

    @Test
    void anInterruptedBuildLeavesNothing() throws IOException {
        assertThatThrownBy(() -> Fixtures.store(directory)
                        .open(
                                SMALL,
                                () -> (body, scratch, workers, task) ->
                                        Thread.currentThread().interrupt()))
                .isInstanceOf(CancellationException.class);

        assertThat(Thread.interrupted()).isTrue();
        assertThat(Fixtures.names(directory)).isEmpty();
        assertThat(Fixtures.wrongEntries(Fixtures.build(directory, SMALL))).isZero();
    }

    @Test
    void refusesWhatTheDiskOrMemoryCannotHoldBeforeAnyWork() throws IOException {
        TableStore store = Fixtures.store(directory);
        TableBuilder greedy = new TableBuilder() {
            @Override
            public void fill(Region body, Scratch scratch, Workers workers, Progress.Task task) {
                throw new AssertionError("begun");
            }

            @Override
            public long scratchBytes() {
                return 1_000_000_000_000_000L;
            }
        };

        assertThatThrownBy(() -> store.requireRoom(List.of(SMALL, Fixtures.spec("vast", TableSpec.MAX_ENTRIES, 8))))
                .isInstanceOf(LimitException.class)
                .hasMessageContaining("needs 18 TB of");
        assertThatThrownBy(() -> store.open(SMALL, () -> greedy))
                .isInstanceOf(LimitException.class)
                .hasMessageContaining("needs 1.0 PB of memory, but");
        assertThatThrownBy(() -> Fixtures.spec("vaster", TableSpec.MAX_ENTRIES + 1, 4))
                .isInstanceOf(LimitException.class)
                .hasMessageContaining("17,592,186,044,417 entries");
        assertThat(Fixtures.names(directory)).isEmpty();
    }

    @Test
    void saysWhenAFileStandsWhereTheFolderShould() throws IOException {
        Path file = Files.writeString(directory.resolve("taken"), "mine");

        for (Path store : List.of(file, file.resolve("below"))) {
            assertThatThrownBy(() -> Fixtures.build(store, SMALL))
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageContaining(store.toString());
        }
        assertThat(file).hasContent("mine");
    }

    @Test
    void removesOnlyItsOwnFiles() throws IOException {
        TableStore store = Fixtures.store(directory);
        Path table = Fixtures.build(directory, SMALL).path();
        Path notes = Files.writeString(directory.resolve("notes.txt"), "mine");
        Files.writeString(directory.resolve("film.partial"), "half");
        Files.writeString(directory.resolve(Fixtures.spec("killed", 1, 8).fileName() + ".partial"), "half");

        assertThat(store.folder().files()).containsExactly(table);
        assertThatThrownBy(() -> store.remove(notes)).isInstanceOf(InvalidInputException.class);
        store.remove(table);

        assertThat(Fixtures.names(directory)).containsExactly("film.partial", "notes.txt");
    }

    @Test
    void scratchSpillsPastItsBudgetAndLeavesNoFile() throws IOException {
        try (Scratch scratch = new Scratch(directory, 1000)) {
            Region inMemory = scratch.zeroed(800);
            Region onDisk = scratch.zeroed(200_000);
            inMemory.putLong(792, 5);
            onDisk.putLong(199_992, 7);

            assertThat(List.of(inMemory.getLong(792), onDisk.getLong(199_992), onDisk.getLong(0)))
                    .containsExactly(5L, 7L, 0L);
            assertThat(scratch.spilledBytes()).isEqualTo(200_000);
            assertThatThrownBy(() -> scratch.allocate(1L << 60)).isInstanceOf(LimitException.class);
        }
        assertThat(Fixtures.names(directory)).isEmpty();
    }
}
