package org.idastar.harness.internal.cli.solve;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.Callable;
import org.idastar.engine.Domain;
import org.idastar.engine.internal.search.solve.GoalSite;
import org.idastar.engine.internal.search.solve.Solver;
import org.idastar.harness.internal.catalog.Catalog;
import org.idastar.harness.internal.catalog.Instances;
import org.idastar.harness.internal.cli.console.ExitCode;
import org.idastar.harness.internal.cli.console.Invocation;
import org.idastar.harness.internal.cli.option.FormatOption;
import org.idastar.harness.internal.cli.option.MemorySize;
import org.idastar.harness.internal.cli.option.ReportOption;
import org.idastar.harness.internal.cli.option.StartOptions;
import org.idastar.harness.internal.cli.option.StoreOptions;
import org.idastar.harness.internal.cli.option.TimeSpan;
import org.idastar.harness.internal.cli.option.TreeChoice;
import org.idastar.harness.internal.job.Job;
import org.idastar.harness.internal.journal.RecordFile;
import org.idastar.harness.internal.report.SolveReport;
import org.idastar.harness.internal.solve.RemoteSearch;
import org.idastar.harness.internal.solve.SolveOptions;
import org.idastar.harness.internal.solve.Solving;
import org.idastar.harness.internal.solve.record.SolveHeader;
import org.idastar.harness.internal.start.Starts;
import org.idastar.harness.internal.sweep.plan.Shard;
import org.idastar.harness.internal.sweep.plan.TreeRecipe;
import org.idastar.store.InvalidInputException;
import org.idastar.store.Progress;
import org.idastar.store.internal.TableStore;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code idastar solve}. */
@Command(
        name = "solve",
        description = "Find an optimal solution for each start.",
        footerHeading = "%nExample:%n",
        footer = {
            "  idastar solve --state '8 6 7 2 5 4 3 0 1' --goal blank-last",
            "  idastar solve --domain 8-puzzle --random 5 --heuristic md --format csv"
        })
public final class SolveCommand implements Callable<Integer> {
    private final Invocation invocation;

    @Mixin
    private StartOptions input;

    @Option(
            names = "--heuristic",
            paramLabel = "EXPRESSION",
            description =
                    "Made of the terms listed below. Default: one that is quick to build, and then larger ones where they pay.")
    private @Nullable String heuristic;

    /** What {@code --search} takes. */
    enum Kind {
        PLAIN,
        FAST
    }

    @Option(
            names = "--search",
            paramLabel = "KIND",
            description =
                    "plain, the textbook's IDA*, or fast, which uses anything that keeps the answer optimal. Default: plain with --heuristic, else fast.")
    private @Nullable Kind kind;

    @Option(
            names = "--memory",
            paramLabel = "SIZE",
            converter = MemorySize.class,
            description =
                    "The most that tables of its own choice may take (500MB, 8G). Default: 4GB, or a quarter of what is free.")
    private @Nullable Long memoryBytes;

    @Mixin
    private TreeChoice trees = new TreeChoice();

    @Option(
            names = "--time-limit",
            paramLabel = "TIME",
            converter = TimeSpan.class,
            description =
                    "Give up on a start after so long (90, 5m, 2h), with its lower bound and the best solution known.")
    private @Nullable Duration timeLimit;

    @Option(
            names = "--quick",
            description = "A short solution with no proof, in about a second or within --time-limit.")
    private boolean quick;

    @Option(
            names = "--dry-run",
            description =
                    "Forecast the length, nodes and time in place of solving. --time-limit then bounds each start's forecast.")
    private boolean dryRun;

    @Option(names = "--all-solutions", description = "A row for every optimal solution, as they are found.")
    private boolean allSolutions;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Also record finished work there; the same command then resumes from it.")
    private @Nullable Path out;

    @Option(
            names = "--shard",
            paramLabel = "I/N",
            description = "Solve the I-th of N shares of the starts, counting from 1.")
    private @Nullable String shardText;

    @Mixin
    private ReportOption report;

    @Mixin
    private StoreOptions store;

    @Mixin
    private FormatOption format;

    SolveCommand(Invocation invocation) {
        this.invocation = invocation;
        input = new StartOptions(invocation);
        store = new StoreOptions(invocation);
        format = new FormatOption(invocation);
        report = new ReportOption(invocation);
    }

    @Override
    public Integer call() {
        requireCompatible();
        Shard shard = shard();
        Progress progress = invocation.progress();
        TableStore tables = store.store();
        if (!dryRun) {
            report.check();
            Optional.ofNullable(out).ifPresent(RecordFile::requireWritable);
        }
        Instances instances = input.read(progress);
        instances.requireStarts();
        Domain domain = instances.domain();
        Job job = Job.of(tables, domain, heuristic, trees.options(input.seed()));
        Starts all = job.starts(instances);
        Starts starts = SolveHeader.share(all, shard);
        SolveOptions options = options();
        Solving solving = job.solving(starts, options);
        if (dryRun) {
            ForecastRows rows = new ForecastRows(domain, starts, format, progress);
            solving.forecast(rows::write);
            rows.finish();
            return ExitCode.DONE;
        }
        SolutionRows.Mode mode = quick
                ? SolutionRows.Mode.QUICK
                : timeLimit == null ? SolutionRows.Mode.UNLIMITED : SolutionRows.Mode.LIMITED;
        SolutionRows rows = new SolutionRows(
                starts.size(), Catalog.familyOf(domain).orElseThrow().movesWidth(domain), mode, format, progress);
        Optional<SolveReport> page =
                report.wanted() ? Optional.of(new SolveReport(domain, starts, tables.workers())) : Optional.empty();
        SolveOutput output = new SolveOutput(domain, starts, rows, page);
        try (SolveWatch watch = new SolveWatch(starts, progress, output, solving::outlook, System::nanoTime)) {
            if (allSolutions) {
                solving.solveAll(watch, output);
            } else if (out == null) {
                solving.solve(site(instances, tables, options), watch);
            } else {
                solving.solve(
                        out,
                        job.header(all, options, shard, invocation.commandLine()),
                        site(instances, tables, options),
                        watch);
            }
        }
        rows.finish();
        page.ifPresent(gathered -> report.write(gathered.report()));
        return rows.exitCode();
    }

    private void requireCompatible() {
        refuse(quick && kind == Kind.PLAIN, "--quick is not plain search; leave out --search plain");
        refuse(quick && allSolutions, "--all-solutions needs the optimal length, which --quick does not prove");
        refuse(dryRun && quick, "--dry-run has nothing to forecast of --quick, which takes its time limit");
        refuse(dryRun && allSolutions, "--dry-run forecasts the search for one solution; leave out --all-solutions");
        refuse(
                allSolutions && out != null,
                "--all-solutions cannot resume from --out; send its rows to a file instead");
    }

    private static void refuse(boolean wrong, String message) {
        if (wrong) {
            throw new InvalidInputException(message);
        }
    }

    private Shard shard() {
        try {
            return shardText == null ? Shard.WHOLE : Shard.parse(shardText);
        } catch (InvalidInputException e) {
            throw e.at("--shard");
        }
    }

    private SolveOptions options() {
        return new SolveOptions(
                quick || (kind == null ? heuristic == null : kind == Kind.FAST),
                memoryBytes == null ? OptionalLong.empty() : OptionalLong.of(memoryBytes),
                timeLimit != null ? timeLimit : quick ? SolveOptions.BRIEF : Solver.NO_LIMIT,
                quick);
    }

    /** The cluster, if the command runs on one. */
    private Optional<GoalSite> site(Instances instances, TableStore tables, SolveOptions options) {
        Domain domain = instances.domain();
        return invocation
                .cluster()
                .filter(cluster -> !quick)
                .map(cluster -> RemoteSearch.site(
                        tree -> new TreeRecipe(
                                instances.domainOption(),
                                instances.goalOption(),
                                domain.name(),
                                domain.moveCount(),
                                tree.heuristic().expression().text(),
                                tree.bpmx(),
                                tree.seed(),
                                tree.pruning().length(),
                                tables.directory().toAbsolutePath().toString()),
                        cluster,
                        options.fast()));
    }
}
