package org.idastar.engine;

import java.util.Arrays;
import java.util.Optional;

/** Holds a heuristic to its contract. */
final class HeuristicCheck {
    private final Domain domain;
    private final Heuristic heuristic;

    HeuristicCheck(Domain domain, Heuristic heuristic) {
        this.domain = domain;
        this.heuristic = heuristic;
    }

    Optional<String> firstFault(Samples samples) {
        return samples.firstFault(this::ofValue)
                .or(() -> samples.bounds().stream()
                        .filter(bound -> heuristic.value(bound.state()) > bound.cost())
                        .findFirst()
                        .map(bound -> "at " + domain.format(bound.state()) + ", it is not admissible: the value is "
                                + heuristic.value(bound.state()) + ", but a goal is reached at cost " + bound.cost()))
                .or(() -> heuristic.isConsistent() ? samples.firstFault(this::ofConsistency) : Optional.empty());
    }

    private Optional<String> ofValue(byte[] state) {
        byte[] before = state.clone();
        int value = heuristic.value(state);
        if (!Arrays.equals(state, before)) {
            return Optional.of("value() changes the state");
        }
        if (value != heuristic.value(state)) {
            return Optional.of("value() gives another value each time");
        }
        return value < 0 ? Optional.of("the value is negative") : Optional.empty();
    }

    private Optional<String> ofConsistency(byte[] state) {
        int value = heuristic.value(state);
        for (int move : Samples.moves(domain, state)) {
            int next = heuristic.value(Samples.after(domain, state, move));
            if (value - next > domain.cost(move)) {
                return Optional.of("it is not consistent: move " + domain.moveName(move) + " costs " + domain.cost(move)
                        + " and lowers the value from " + value + " to " + next);
            }
        }
        return Optional.empty();
    }
}
