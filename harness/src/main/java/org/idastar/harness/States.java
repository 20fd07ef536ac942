package org.idastar.harness;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.idastar.engine.Domain;
import org.idastar.engine.internal.cube.Cube;
import org.idastar.engine.internal.expression.Vocabulary;
import org.idastar.engine.internal.psvn.Psvn;
import org.idastar.engine.internal.tiles.Tiles;
import org.idastar.harness.internal.method.Starts;
import org.idastar.store.InvalidInputException;

/** Checks the arrays that callers pass as states. Tuned code reads raw memory by them, and trusts them. */
final class States {
    private States() {}

    /** A copy, so that the caller cannot change it after the check. */
    static byte[] checkedCopy(Domain domain, byte[] state) {
        byte[] copy = state.clone();
        if (copy.length != domain.stateBytes()) {
            throw new InvalidInputException(
                    "a state of " + domain.name() + " has " + domain.stateBytes() + " bytes, not " + copy.length);
        }
        if (!isWellFormed(domain, copy)) {
            throw new InvalidInputException(Arrays.toString(copy) + " is no state of " + domain.name());
        }
        return copy;
    }

    private static boolean isWellFormed(Domain domain, byte[] state) {
        if (domain instanceof Tiles tiles) {
            return Arrays.equals(state, tiles.state(Arrays.copyOf(state, state.length - 1)));
        }
        if (domain instanceof Cube) {
            return holdsEachPlace(state, 0, 12, 2) && holdsEachPlace(state, 12, 8, 3);
        }
        return !(domain instanceof Psvn psvn) || psvn.isState(state);
    }

    /** Whether so many cubies, each of which can lie in so many ways, fill as many places. */
    private static boolean holdsEachPlace(byte[] state, int first, int cubies, int ways) {
        int filled = 0;
        for (int i = first; i < first + cubies; i++) {
            filled |= 1 << Math.min(cubies, Byte.toUnsignedInt(state[i]) / ways);
        }
        return filled == (1 << cubies) - 1;
    }

    /** Starts for counting, which as on the command line must be able to reach a goal. */
    static Starts solvable(Domain domain, List<byte[]> states) {
        Starts starts = checked(domain, states);
        for (int i = 0; i < starts.size(); i++) {
            if (!Vocabulary.of(domain).canReachGoal(starts.state(i))) {
                throw new InvalidInputException(
                        "start " + (i + 1) + ", " + domain.format(starts.state(i)) + ", cannot reach a goal");
            }
        }
        return starts;
    }

    static Starts checked(Domain domain, List<byte[]> states) {
        Starts.Builder starts = new Starts.Builder(domain);
        states.forEach(state -> starts.add(checkedCopy(domain, state), ""));
        return starts.build();
    }

    static List<byte[]> listed(Starts starts) {
        return IntStream.range(0, starts.size()).mapToObj(starts::state).toList();
    }
}
