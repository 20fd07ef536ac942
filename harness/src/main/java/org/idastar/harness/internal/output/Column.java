package org.idastar.harness.internal.output;

/**
 * One field of a command's rows.
 *
 * @param width the characters that a table sets aside at first; a longer cell widens the column from its row on
 */
public record Column(String name, int width, boolean rightAligned) {
    public static Column text(String name, int width) {
        return new Column(name, width, false);
    }

    public static Column number(String name, int width) {
        return new Column(name, width, true);
    }
}
