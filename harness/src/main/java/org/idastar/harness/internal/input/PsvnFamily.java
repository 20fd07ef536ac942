package org.idastar.harness.internal.input;

import java.nio.file.Path;
import org.idastar.engine.internal.psvn.Psvn;
import org.idastar.harness.internal.method.Starts;
import org.idastar.store.Progress;
import org.jspecify.annotations.Nullable;

/** A state space in a PSVN file, whose starts are one state a line. */
record PsvnFamily(Path file) implements Family {
    /** The largest PSVN file. */
    static final int MAX_BYTES = 16_000_000;

    @Override
    public Reading read(InputRequest request, @Nullable Lines lines, Progress progress) {
        Family.requireNoGoal(request, file.toString());
        if (request.format() != InputFormat.AUTO && request.format().columnsBefore() < 0) {
            throw Family.wrongFormat(request, "PSVN states");
        }
        Psvn psvn;
        try (TextFile text = TextFile.open(file)) {
            psvn = Psvn.parse(text.text(MAX_BYTES), text.name(), progress);
        }
        Starts starts = lines == null ? null : new PsvnStates(psvn, lines.withRulings()).read(request, progress);
        return new Reading(psvn, file.toString(), "", starts);
    }
}
