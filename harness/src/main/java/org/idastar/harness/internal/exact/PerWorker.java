package org.idastar.harness.internal.exact;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.idastar.store.internal.Workers;

/** One object for each thread's number, made by that thread when it first asks, so that they lie apart in memory. */
final class PerWorker<T> {
    private final AtomicReferenceArray<T> made;
    private final Supplier<T> maker;

    PerWorker(Workers workers, Supplier<T> maker) {
        made = new AtomicReferenceArray<>(workers.threads());
        this.maker = maker;
    }

    T get(int worker) {
        if (made.get(worker) == null) {
            made.set(worker, maker.get());
        }
        return made.get(worker);
    }

    /** Those made so far. */
    Stream<T> all() {
        return IntStream.range(0, made.length()).mapToObj(made::get).filter(Objects::nonNull);
    }
}
