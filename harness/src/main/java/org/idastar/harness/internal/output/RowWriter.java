package org.idastar.harness.internal.output;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Prints rows, each as soon as it is given. For one thread. */
public interface RowWriter {
    /**
     * Prints one row, with a cell for each column. A cell is null where the field does not apply, or a {@link Boolean},
     * a {@link Number}, a {@code long[]}, or anything else, which is printed as its text. A {@link BigInteger} or
     * {@link BigDecimal} keeps all its digits. A {@code double} that is not finite counts as null.
     */
    void write(@Nullable Object... cells);

    /** Prints the header if no row has, so that an empty result still names its fields. */
    default void finish() {}
}
