package org.idastar.harness.internal.cli.pdb;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.idastar.harness.internal.cli.console.ExitCode;
import org.idastar.harness.internal.cli.console.Failures;
import org.idastar.harness.internal.cli.console.Invocation;
import org.idastar.harness.internal.cli.option.FormatOption;
import org.idastar.harness.internal.cli.option.StoreOptions;
import org.idastar.store.DamagedFileException;
import org.idastar.store.InvalidInputException;
import org.idastar.store.internal.StoreFolder;
import org.idastar.store.internal.TableStore;
import org.idastar.store.internal.format.Header;
import org.idastar.store.internal.work.Amounts;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code idastar pdb list}. */
@Command(
        name = "list",
        description = "Describe every table and model in the store, from its header.",
        footerHeading = "%nExample:%n",
        footer = "  idastar pdb list --format csv")
final class PdbListCommand implements Callable<Integer> {
    @Mixin
    private StoreOptions storeOptions;

    @Mixin
    private FormatOption format;

    PdbListCommand(Invocation invocation) {
        storeOptions = new StoreOptions(invocation);
        format = new FormatOption(invocation);
    }

    @Override
    public Integer call() {
        TableStore store = storeOptions.store();
        List<Path> files = store.folder().files();
        TableRows rows = new TableRows(format, files);
        int code = ExitCode.DONE;
        long totalBytes = 0;
        for (Path file : files) {
            totalBytes += file.toFile().length();
            try {
                Header header = StoreFolder.headerOf(file);
                rows.stored(file, header.spec(), header.histogram(), false, null);
            } catch (DamagedFileException | InvalidInputException e) {
                rows.damaged(file);
                code = Math.max(code, Failures.report(e, store.progress()));
            }
        }
        rows.finish();
        store.progress()
                .notice("the store " + store.directory()
                        + (files.isEmpty() ? " is empty" : " holds " + Amounts.bytes(totalBytes)));
        return code;
    }
}
