package org.idastar.harness.internal.input;

import org.idastar.engine.Domain;
import org.idastar.harness.internal.method.Starts;
import org.idastar.store.InvalidInputException;
import org.idastar.store.Progress;
import org.jspecify.annotations.Nullable;

/** A kind of domain as users write it: how its options and its starts are read. */
interface Family {
    /**
     * A domain, the options that would give it again, and the starts that came with it.
     *
     * @param goalOption empty where the domain takes none
     */
    record Reading(
            Domain domain,
            String domainOption,
            String goalOption,
            @Nullable Starts starts) {}

    /** Makes the domain and reads {@code lines}, if there are any, telling the user what was assumed. */
    Reading read(InputRequest request, @Nullable Lines lines, Progress progress);

    /** Refuses options that this family has no use for. */
    static void requireNoGoal(InputRequest request, String domain) {
        if (!request.goal().isEmpty()) {
            throw new InvalidInputException("--goal is for sliding tiles; " + domain + " has its own");
        }
    }

    static InvalidInputException wrongFormat(InputRequest request, String domain) {
        return new InvalidInputException("--input-format " + request.format().text() + " is not a form of " + domain);
    }
}
