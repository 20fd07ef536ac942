package org.idastar.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.idastar.store.InvalidInputException;

/**
 * A test kit: checks on sampled states that a domain, its abstractions and its heuristics keep their contracts. It needs
 * no test framework and no store. Passing is evidence, not proof. Immutable.
 */
public final class DomainCheck {
    private static final int DEFAULT_SAMPLES = 200;

    private final Domain domain;
    private final List<Heuristic> heuristics;
    private final List<AbstractSpace> spaces;
    private final int samples;
    private final long seed;

    private DomainCheck(Domain domain, List<Heuristic> heuristics, List<AbstractSpace> spaces, int samples, long seed) {
        this.domain = domain;
        this.heuristics = heuristics;
        this.spaces = spaces;
        this.samples = samples;
        this.seed = seed;
    }

    /** Checks that moves are listed rightly, that inverses restore, and that pruning loses no cheapest path. */
    public static DomainCheck of(Domain domain) {
        return new DomainCheck(domain, List.of(), List.of(), DEFAULT_SAMPLES, 1);
    }

    /** Also checks that {@code heuristic} is admissible, and consistent if it says so. */
    public DomainCheck heuristic(Heuristic heuristic) {
        List<Heuristic> more =
                Stream.concat(heuristics.stream(), Stream.of(heuristic)).toList();
        return new DomainCheck(domain, more, spaces, samples, seed);
    }

    /** Also checks that {@code space} respects the moves and the goals. */
    public DomainCheck abstraction(AbstractSpace space) {
        List<AbstractSpace> more =
                Stream.concat(spaces.stream(), Stream.of(space)).toList();
        return new DomainCheck(domain, heuristics, more, samples, seed);
    }

    /** Draws so many random states, and as many near a goal, in place of 200 with seed 1. */
    public DomainCheck samples(int count, long seed) {
        if (count < 1) {
            throw new InvalidInputException("samples must be 1 or more, not " + count);
        }
        return new DomainCheck(domain, heuristics, spaces, count, seed);
    }

    /** The first fault of the domain; or, if it has none, of each abstraction and heuristic. Each names a state. */
    public List<String> faults() {
        Samples drawn = new Samples(domain, samples, seed);
        Optional<String> ofDomain = new MoveCheck(domain).firstFault(drawn);
        if (ofDomain.isPresent()) {
            return List.of(domain.name() + ": " + ofDomain.get());
        }
        List<String> faults = new ArrayList<>();
        for (AbstractSpace space : spaces) {
            new SpaceCheck(space).firstFault(drawn).ifPresent(fault -> faults.add(space.pattern() + ": " + fault));
        }
        for (Heuristic heuristic : heuristics) {
            new HeuristicCheck(domain, heuristic)
                    .firstFault(drawn)
                    .ifPresent(fault -> faults.add(heuristic.name() + ": " + fault));
        }
        return List.copyOf(faults);
    }

    /**
     * Passes quietly, or fails as a test does.
     *
     * @throws AssertionError listing the {@link #faults}, if there are any
     */
    public void verify() {
        List<String> faults = faults();
        if (!faults.isEmpty()) {
            throw new AssertionError(String.join("\n", faults));
        }
    }
}
