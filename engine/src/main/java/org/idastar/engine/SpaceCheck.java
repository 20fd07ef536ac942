package org.idastar.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.idastar.store.InvalidInputException;

/** Holds an abstract space to its contract. */
final class SpaceCheck {
    private record Step(int move, long index) {}

    private final AbstractSpace space;
    private final Domain domain;
    private final AbstractSpace.Cursor cursor;
    private final long[] goals;

    SpaceCheck(AbstractSpace space) {
        this.space = space;
        domain = space.domain();
        cursor = space.cursor();
        goals = Arrays.stream(space.goals()).sorted().toArray();
    }

    Optional<String> firstFault(Samples samples) {
        try {
            return samples.firstFault(this::ofIndex)
                    .or(() -> samples.firstFault(this::ofMoves))
                    .or(() -> samples.firstFault(this::ofCursor));
        } catch (InvalidInputException noPredecessors) {
            return Optional.of(String.valueOf(noPredecessors.getMessage()));
        }
    }

    private Optional<String> ofIndex(byte[] state) {
        long index = space.index(state);
        if (index < 0 || index >= space.size()) {
            return Optional.of("the index is " + index + ", but size() is " + space.size());
        }
        if (domain.isGoal(state) && Arrays.binarySearch(goals, index) < 0) {
            return Optional.of("which is a goal, the index " + index + " is not among goals()");
        }
        long again = space.index(standIn(index));
        return again == index
                ? Optional.empty()
                : Optional.of("the index is " + index + ", but state(" + index + ") has the index " + again);
    }

    private byte[] standIn(long index) {
        byte[] state = domain.goal();
        space.state(index, state);
        return state;
    }

    private Optional<String> ofMoves(byte[] state) {
        long index = space.index(state);
        return stepsFrom(state).equals(stepsFrom(standIn(index)))
                ? Optional.empty()
                : Optional.of("the moves differ, or lead to other indices, from those at "
                        + domain.format(standIn(index)) + ", which has the same index");
    }

    private Optional<String> ofCursor(byte[] state) {
        long index = space.index(state);
        List<Step> real = stepsFrom(state);
        if (!real.equals(listed(index, true))) {
            return Optional.of("the cursor's successors are not those of the domain's moves");
        }
        for (Step step : real) {
            if (!listed(step.index(), false).contains(new Step(step.move(), index))) {
                return Optional.of("move " + domain.moveName(step.move()) + " leads to the index " + step.index()
                        + ", whose predecessors leave it out");
            }
        }
        for (Step step : listed(index, false)) {
            if (!listed(step.index(), true).contains(new Step(step.move(), index))) {
                return Optional.of("the predecessors include the index " + step.index() + " by move "
                        + domain.moveName(step.move()) + ", which does not lead here");
            }
        }
        return Optional.empty();
    }

    private List<Step> stepsFrom(byte[] state) {
        return Arrays.stream(Samples.moves(domain, state))
                .mapToObj(move -> new Step(move, space.index(Samples.after(domain, state, move))))
                .toList();
    }

    private List<Step> listed(long index, boolean forward) {
        List<Step> steps = new ArrayList<>();
        AbstractSpace.Neighbours add = (move, other) -> steps.add(new Step(move, other));
        if (forward) {
            cursor.successors(index, add);
        } else {
            cursor.predecessors(index, add);
        }
        return steps;
    }
}
