package org.idastar.harness.internal.exact;

import java.util.function.Supplier;
import org.idastar.store.Progress;
import org.idastar.store.internal.Scratch;
import org.idastar.store.internal.Workers;

/**
 * What a count runs on.
 *
 * @param scratch gives new working memory, which the count closes
 */
record Resources(Workers workers, Progress progress, Supplier<Scratch> scratch) {}
