package org.idastar.harness.internal.cli;

import java.nio.file.Path;
import org.idastar.harness.internal.report.Page;
import org.idastar.harness.internal.report.Report;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option {@code --report}, for every command that can write a page. */
final class ReportOption {
    private final Invocation invocation;

    @Option(
            names = "--report",
            paramLabel = "FILE.html",
            description = "Also write a page with the tables and plots, which works offline.")
    private @Nullable Path file;

    ReportOption(Invocation invocation) {
        this.invocation = invocation;
    }

    /** Refuses, before any work is done, a page that could not be written after it. */
    void check() {
        if (file != null) {
            Page.requireWritable(file);
        }
    }

    boolean wanted() {
        return file != null;
    }

    /** Writes the page, if one is wanted. */
    void write(Report report) {
        if (file != null) {
            Page.write(report, invocation.commandLine(), file);
            invocation.progress().notice("Wrote the report " + file);
        }
    }
}
