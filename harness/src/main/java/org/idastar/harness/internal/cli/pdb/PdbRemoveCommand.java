package org.idastar.harness.internal.cli.pdb;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.idastar.engine.internal.expression.TableReader;
import org.idastar.harness.internal.cli.console.ExitCode;
import org.idastar.harness.internal.cli.console.Invocation;
import org.idastar.harness.internal.cli.option.FormatOption;
import org.idastar.harness.internal.cli.option.StoreOptions;
import org.idastar.harness.internal.output.Column;
import org.idastar.harness.internal.output.RowWriter;
import org.idastar.store.InvalidInputException;
import org.idastar.store.internal.StoreFolder;
import org.idastar.store.internal.TableStore;
import org.idastar.store.internal.work.Amounts;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code idastar pdb remove}. */
@Command(
        name = "remove",
        description = "Delete stored files, sound or not: those named, those of a heuristic, or all.",
        footerHeading = "%nExample:%n",
        footer = {
            "  idastar pdb build --domain 8-puzzle --heuristic 'pdb(1-4)'",
            "  idastar pdb remove --domain 8-puzzle --heuristic 'pdb(1-4)'"
        })
final class PdbRemoveCommand implements Callable<Integer> {
    private final Invocation invocation;

    @Parameters(paramLabel = "FILE", description = "A path, or a file's name in the store.")
    private List<Path> named = new ArrayList<>();

    @Mixin
    private TableOptions tables = new TableOptions();

    @Option(names = "--all", description = "Every table, derived copy and model in the store.")
    private boolean all;

    @Mixin
    private StoreOptions storeOptions;

    @Mixin
    private FormatOption format;

    PdbRemoveCommand(Invocation invocation) {
        this.invocation = invocation;
        storeOptions = new StoreOptions(invocation);
        format = new FormatOption(invocation);
    }

    @Override
    public Integer call() {
        invocation.finishFiles();
        TableStore store = storeOptions.store();
        if (all == (!named.isEmpty() || tables.isGiven())) {
            throw new InvalidInputException(
                    "say what to remove: either files, --domain with --heuristic, or --all alone");
        }
        Set<Path> files = new LinkedHashSet<>();
        named.forEach(file -> files.add(store.folder().stored(file)));
        if (all) {
            store.folder().files().stream().filter(StoreFolder::hasStoredName).forEach(files::add);
        }
        for (TableReader table : tables.isGiven() ? tables.tables(store.progress()) : List.<TableReader>of()) {
            if (store.contains(table.spec())) {
                files.add(store.pathOf(table.spec()));
            } else {
                store.progress().notice(table.spec().title() + " is not in the store");
            }
        }
        List<Path> doomed = withDerivedCopies(files);
        RowWriter rows =
                format.rows(List.of(Column.text("path", TableRows.widest(doomed)), Column.number("bytes", 13)));
        long freedBytes = 0;
        for (Path file : doomed) {
            long bytes = file.toFile().length();
            store.remove(file);
            freedBytes += bytes;
            rows.write(file, bytes);
        }
        store.folder().tidy();
        rows.finish();
        store.progress().notice("removed " + Amounts.bytes(freedBytes) + " from " + store.directory());
        return ExitCode.DONE;
    }

    /** Each copy comes before its table, which would take it along unlisted. */
    private static List<Path> withDerivedCopies(Set<Path> files) {
        return files.stream()
                .flatMap(file -> StoreFolder.hasStoredName(file) && Files.exists(StoreFolder.derivedFileOf(file))
                        ? Stream.of(StoreFolder.derivedFileOf(file), file)
                        : Stream.of(file))
                .distinct()
                .toList();
    }
}
