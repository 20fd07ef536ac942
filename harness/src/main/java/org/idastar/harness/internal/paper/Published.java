package org.idastar.harness.internal.paper;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** What the paper prints, and what is known about where we differ from it. */
final class Published {
    private Published() {}

    /** One printed number. */
    record Figure(String row, String column, BigDecimal value) {}

    /**
     * A known cause of a difference. It explains ours over the paper's from {@code low} to {@code high} only, so that
     * a new fault cannot hide behind it.
     */
    record Cause(Pattern sources, Pattern rows, Pattern columns, double low, double high, String note) {
        boolean explains(String source, Figure figure, double ours) {
            double ratio = ours / figure.value().doubleValue();
            return sources.matcher(source).matches()
                    && rows.matcher(figure.row()).matches()
                    && columns.matcher(figure.column()).matches()
                    && ratio >= low
                    && ratio <= high;
        }
    }

    /** The figures of a table or figure, row by row. */
    static List<Figure> figures(String source) {
        List<Figure> figures = new ArrayList<>();
        for (CSVRecord line : read(source)) {
            List<String> columns = line.getParser().getHeaderNames();
            for (String column : columns.subList(1, columns.size())) {
                if (!line.get(column).equals("-")) {
                    figures.add(new Figure(line.get("row"), column, new BigDecimal(line.get(column))));
                }
            }
        }
        return figures;
    }

    static List<Cause> causes() {
        return read("causes").stream()
                .map(line -> new Cause(
                        Pattern.compile(line.get("sources")),
                        Pattern.compile(line.get("rows")),
                        Pattern.compile(line.get("columns")),
                        Double.parseDouble(line.get("low")),
                        Double.parseDouble(line.get("high")),
                        line.get("note")))
                .toList();
    }

    private static List<CSVRecord> read(String name) {
        CSVFormat format =
                CSVFormat.TDF.builder().setHeader().setCommentMarker('#').get();
        try (InputStream in = Objects.requireNonNull(Published.class.getResourceAsStream(name + ".tsv"), name)) {
            return CSVParser.parse(in, StandardCharsets.UTF_8, format).getRecords();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
