package org.idastar.harness.internal.output;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Rows in aligned columns, for a person. */
final class TableWriter implements RowWriter {
    private final List<Column> columns;
    private final Consumer<String> lines;
    private final int[] widths;
    private boolean headed;

    private TableWriter(List<Column> columns, Consumer<String> lines) {
        this.columns = columns;
        this.lines = lines;
        widths = new int[columns.size()];
        for (int i = 0; i < widths.length; i++) {
            widths[i] = Math.max(columns.get(i).width(), columns.get(i).name().length());
        }
    }

    static RowWriter of(List<Column> columns, Consumer<String> lines) {
        return new TableWriter(columns, lines);
    }

    @Override
    public void write(@Nullable Object... cells) {
        Cells.requireOneEach(columns, cells);
        List<String> texts = new ArrayList<>();
        for (int i = 0; i < widths.length; i++) {
            texts.add(Cells.readable(cells[i]));
            widths[i] = Math.max(widths[i], texts.get(i).length());
        }
        finish();
        print(texts);
    }

    @Override
    public void finish() {
        if (!headed) {
            headed = true;
            print(columns.stream().map(Column::name).toList());
        }
    }

    private void print(List<String> texts) {
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < widths.length; i++) {
            String padding = " ".repeat(widths[i] - texts.get(i).length());
            boolean right = columns.get(i).rightAligned();
            line.append(right ? padding : "").append(texts.get(i));
            line.append(right ? "" : padding).append("  ");
        }
        lines.accept(line.toString().stripTrailing());
    }
}
