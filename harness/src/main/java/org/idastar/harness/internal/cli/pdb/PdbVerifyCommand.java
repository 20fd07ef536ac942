package org.idastar.harness.internal.cli.pdb;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.idastar.harness.internal.cli.console.ExitCode;
import org.idastar.harness.internal.cli.console.Failures;
import org.idastar.harness.internal.cli.console.Invocation;
import org.idastar.harness.internal.cli.option.FormatOption;
import org.idastar.harness.internal.cli.option.StoreOptions;
import org.idastar.harness.internal.output.Column;
import org.idastar.harness.internal.output.RowWriter;
import org.idastar.store.DamagedFileException;
import org.idastar.store.InvalidInputException;
import org.idastar.store.internal.TableStore;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code idastar pdb verify}. */
@Command(
        name = "verify",
        description = "Read every byte of every stored file, or of the files named, against its checksums.",
        footerHeading = "%nExample:%n",
        footer = {"  idastar pdb build --domain 8-puzzle --heuristic 'pdb(1-4)'", "  idastar pdb verify"})
final class PdbVerifyCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "A path, or a file's name in the store.")
    private List<Path> named = new ArrayList<>();

    @Mixin
    private StoreOptions storeOptions;

    @Mixin
    private FormatOption format;

    PdbVerifyCommand(Invocation invocation) {
        storeOptions = new StoreOptions(invocation);
        format = new FormatOption(invocation);
    }

    @Override
    public Integer call() {
        TableStore store = storeOptions.store();
        List<Path> files = named.isEmpty()
                ? store.folder().files()
                : named.stream().map(store.folder()::find).toList();
        if (files.isEmpty()) {
            store.progress().notice("the store " + store.directory() + " is empty");
        }
        RowWriter rows = format.rows(
                List.of(Column.text("path", TableRows.widest(files)), Column.text("ok", 3), Column.text("problem", 0)));
        int code = ExitCode.DONE;
        for (Path file : files) {
            try {
                store.verify(file);
                rows.write(file, true, null);
            } catch (DamagedFileException | InvalidInputException e) {
                rows.write(file, false, e instanceof DamagedFileException damage ? damage.problem() : e.getMessage());
                code = Math.max(code, Failures.report(e, store.progress()));
            }
        }
        rows.finish();
        return code;
    }
}
