package org.idastar.harness.internal.sweep;

import java.util.Locale;

/** A way to get a number of nodes. */
public enum Method {
    SEARCH,
    EXACT,
    KRE,
    CDP1,
    CDP2,
    UPPER,
    LOWER,
    SAMPLE;

    /** As options, rows and files spell it. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Whether its totals are whole numbers, right to the last digit. */
    public boolean counts() {
        return this == SEARCH || this == EXACT;
    }
}
