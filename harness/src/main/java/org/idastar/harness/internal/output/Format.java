package org.idastar.harness.internal.output;

import java.util.List;
import java.util.function.Consumer;

/** The ways to print rows. */
public enum Format {
    TABLE,
    CSV,
    JSON;

    /** A writer that hands {@code lines} each line without its ending. A header goes out with the first row. */
    public RowWriter writer(List<Column> columns, Consumer<String> lines) {
        return switch (this) {
            case TABLE -> TableWriter.of(columns, lines);
            case CSV -> CsvWriter.of(columns, lines);
            case JSON -> JsonWriter.of(columns, lines);
        };
    }
}
