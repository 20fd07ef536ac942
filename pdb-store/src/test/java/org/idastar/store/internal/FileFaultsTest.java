package org.idastar.store.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import org.idastar.store.DamagedFileException;
import org.idastar.store.Progress;
import org.idastar.store.internal.format.TableSpec;
import org.idastar.store.internal.memory.ChronicleMapping;
import org.idastar.store.internal.memory.Mapping;
import org.idastar.store.internal.memory.Platform;
import org.idastar.store.internal.work.Workers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What other programs and other machines do to a store that is in use. */
@EnabledOnOs(OS.LINUX)
class FileFaultsTest {
    private static final TableSpec SPEC = Fixtures.spec("watched", 100_000, 8);

    @TempDir
    Path directory;

    /** File times move in ticks of some milliseconds. */
    private Table openedAWhileAgo() throws InterruptedException {
        Table table = Fixtures.build(directory, SPEC);
        Thread.sleep(30);
        return table;
    }

    @ParameterizedTest
    @ValueSource(strings = {"truncate", "cp", "cp -p", "truncate and mv"})
    void aTableThatWasWrittenToIsUnsoundThoughItIsWholeAgain(String how) throws IOException, InterruptedException {
        Table table = openedAWhileAgo();
        Path file = table.path();
        byte[] whole = Files.readAllBytes(file);
        FileTime time = Files.getLastModifiedTime(file);
        table.requireSound();

        Files.write(file, how.startsWith("cp") ? whole : new byte[0]);
        if (how.endsWith("-p")) {
            Files.setLastModifiedTime(file, time);
        } else if (how.endsWith("mv")) {
            Files.move(Files.write(directory.resolve("copy"), whole), file, StandardCopyOption.ATOMIC_MOVE);
        }

        for (int asked = 0; asked < 2; asked++) {
            assertThatThrownBy(table::requireSound)
                    .isInstanceOf(DamagedFileException.class)
                    .hasMessageStartingWith(file + ": it was changed while in use");
        }
    }

    @Test
    void aTableMayBeProtectedLinkedRenamedAndDeletedWhileInUse() throws IOException, InterruptedException {
        Table table = openedAWhileAgo();
        Files.setPosixFilePermissions(table.path(), PosixFilePermissions.fromString("r--r--r--"));
        table.requireSound();
        Path link = Files.createLink(directory.resolve("link"), table.path());
        table.requireSound();
        Path moved = Files.move(table.path(), directory.resolve("moved"));
        table.requireSound();
        Files.delete(link);
        Files.delete(moved);
        table.requireSound();

        assertThat(Fixtures.wrongEntries(table)).isZero();
    }

    @Test
    void aFailedReadIsRaisedBeforeItsResultIsUsed() throws IOException {
        Table table = Fixtures.build(directory, SPEC);
        boolean[] used = {false};
        Runnable read = () -> {
            int entry = table.get(99_999);
            Workers.raiseFailedReads();
            used[0] = entry >= 0;
        };
        // Only compiled code goes on after a failed read.
        for (int i = 0; i < 2_000_000; i++) {
            read.run();
        }
        used[0] = false;
        Files.write(table.path(), new byte[0]);

        assertThatThrownBy(read::run).isInstanceOf(InternalError.class);
        assertThat(used[0]).isFalse();
    }

    /** The second builder sees neither the first's lock nor a draft of its own machine, as on another node. */
    @Test
    void twoBuildersThatNoLockKeepsApartLeaveTheFirstWholeTable() throws IOException {
        Object[] finishedFirst = new Object[1];
        Table table = Fixtures.store(directory).open(SPEC, () -> (body, scratch, workers, task) -> {
            try {
                Path own = directory.resolve(Fixtures.names(directory).get(0));
                Path foreign = Files.move(own, directory.resolve(SPEC.fileName() + ".00000000-00000000.partial"));
                Files.delete(directory.resolve(".locks").resolve(SPEC.fileName() + ".lock"));
                Table other = Fixtures.build(directory, SPEC);
                finishedFirst[0] = Files.getAttribute(other.path(), "fileKey");
                Files.move(foreign, own);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            Fixtures.builder(SPEC).fill(body, scratch, workers, task);
        });

        assertThat(Fixtures.wrongEntries(table)).isZero();
        assertThat(Files.getAttribute(table.path(), "fileKey")).isEqualTo(finishedFirst[0]);
        assertThat(Fixtures.names(directory)).containsExactly(SPEC.fileName());
    }

    @Test
    void anotherMachinesDraftIsRemovedOnlyOnceItIsStale() throws IOException {
        Path draft = Files.createFile(directory.resolve(SPEC.fileName() + ".00000000-00000000.partial"));
        Fixtures.store(directory).folder().tidy();
        assertThat(draft).exists();

        Files.setLastModifiedTime(draft, FileTime.fromMillis(System.currentTimeMillis() - 3_600_000));
        Fixtures.store(directory).folder().tidy();
        assertThat(draft).doesNotExist();
    }

    @Test
    void aModelThatCannotBeSavedIsBuiltOnceAndKept() throws IOException {
        List<String> heard = new ArrayList<>();
        TableStore store = new TableStore(
                Files.createFile(directory.resolve("file")).resolve("store"), Fixtures.TWO, new Progress() {
                    @Override
                    public void notice(String message) {
                        heard.add(message);
                    }
                });
        TableSpec model = TableSpec.model("test", "0 1 2", "model", "plain-1");

        assertThat(store.model(model, () -> new byte[] {7})).containsExactly(7);
        assertThat(store.model(model, () -> new byte[] {8})).containsExactly(7);
        assertThat(heard)
                .singleElement()
                .asString()
                .startsWith("warning: cannot write to the store")
                .contains("kept in memory");
    }

    @Test
    void chronicleUnmapsWhatIsClosed() throws IOException {
        Platform.requireRawMemory();
        Path file = Files.write(directory.resolve("mapped"), new byte[Mapping.GRANULE_BYTES])
                .toRealPath();
        Path maps = Path.of("/proc/self/maps");
        try (Mapping mapping = ChronicleMapping.of(file, Mapping.GRANULE_BYTES, true)) {
            assertThat(mapping.region().getByte(0)).isZero();
            assertThat(Files.readString(maps)).contains(file.toString());
        }
        assertThat(Files.readString(maps)).doesNotContain(file.toString());
    }
}
