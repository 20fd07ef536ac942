package org.idastar.harness.internal.cli.solve;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.idastar.engine.Domain;
import org.idastar.engine.internal.search.solve.Route;
import org.idastar.engine.internal.search.solve.SolveResult;
import org.idastar.harness.internal.cli.option.FormatOption;
import org.idastar.harness.internal.output.Column;
import org.idastar.harness.internal.output.Format;
import org.idastar.harness.internal.output.RowWriter;
import org.idastar.harness.internal.predict.sample.SearchTimer;
import org.idastar.harness.internal.solve.forecast.Prospect;
import org.idastar.harness.internal.solve.forecast.Spread;
import org.idastar.harness.internal.solve.forecast.Total;
import org.idastar.harness.internal.start.Starts;
import org.idastar.store.Progress;
import org.idastar.store.internal.work.Amounts;

/** The rows of {@code solve --dry-run}, and their total. */
final class ForecastRows {
    private final Domain domain;
    private final Starts starts;
    private final Progress progress;
    private final RowWriter rows;
    private final boolean isTable;
    private final Total total = new Total();
    private double buildSeconds;
    private int openEnded;

    ForecastRows(Domain domain, Starts starts, FormatOption format, Progress progress) {
        this.domain = domain;
        this.starts = starts;
        this.progress = progress;
        isTable = format.format() == Format.TABLE;
        int wide = starts.size() > 1 ? 11 : 0;
        rows = format.rows(List.of(
                Column.text("id", "total".length()),
                Column.text("state", 0),
                Column.text("heuristic", 0),
                Column.number("lower_bound", 0),
                Column.number("best_length", 0),
                Column.number("likely_length", 0),
                Column.number("expanded", wide),
                Column.number("low", wide),
                Column.number("high", wide),
                Column.number("build_seconds", 0),
                Column.number("search_seconds", 0),
                Column.number("seconds_low", 0),
                Column.number("seconds_high", 0)));
    }

    void write(Prospect prospect, int start) {
        SolveResult trial = prospect.trial();
        Spread nodes = prospect.expanded();
        SearchTimer.Speed speed = prospect.speed();
        boolean open = prospect.isOpenEnded();
        rows.write(
                starts.id(start),
                domain.format(starts.state(start)),
                prospect.heuristic(),
                trial.status() == SolveResult.Status.NO_SOLUTION ? null : trial.cost(),
                trial.best().map(Route::cost).orElse(null),
                prospect.likelyCost().isPresent() ? prospect.likelyCost().getAsInt() : null,
                open ? null : whole(nodes.median()),
                whole(nodes.low()),
                open ? null : whole(nodes.high()),
                rounded(prospect.buildSeconds()),
                open ? null : rounded(nodes.median() * speed.usual()),
                rounded(nodes.low() * speed.least()),
                open ? null : rounded(nodes.high() * speed.most()));
        if (open) {
            openEnded++;
            progress.notice(
                    "start " + starts.id(start)
                            + ": no good solution was found, so nothing bounds its solve; a longer --time-limit or a stronger heuristic may find one");
        }
        total.add(nodes, speed);
        buildSeconds += prospect.buildSeconds();
    }

    private static double whole(double nodes) {
        return Math.rint(nodes);
    }

    /** Three digits are more than a forecast has. */
    private static double rounded(double seconds) {
        return Double.isFinite(seconds)
                ? BigDecimal.valueOf(seconds).round(new MathContext(3)).doubleValue()
                : seconds;
    }

    /** A program that reads the rows gets one for each start and no other, so only a table has the total. */
    void finish() {
        boolean open = openEnded > 0;
        Total.Sums sums = total.sums();
        if (isTable) {
            rows.write(
                    "total",
                    null,
                    null,
                    null,
                    null,
                    null,
                    open ? null : whole(sums.expanded().median()),
                    whole(sums.expanded().low()),
                    open ? null : whole(sums.expanded().high()),
                    rounded(buildSeconds),
                    open ? null : rounded(sums.seconds().median()),
                    rounded(sums.fewestSeconds().low()),
                    open ? null : rounded(sums.mostSeconds().high()));
        }
        rows.finish();
        if (!open) {
            progress.notice("the search would take "
                    + SolveWatch.range(
                            sums.seconds().median(),
                            sums.fewestSeconds().low(),
                            sums.mostSeconds().high())
                    + (buildSeconds > 0 ? ", and building its tables " + Amounts.time(buildSeconds) : ""));
        }
    }
}
