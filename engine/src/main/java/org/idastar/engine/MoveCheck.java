package org.idastar.engine;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Holds a domain to its contract. */
final class MoveCheck {
    private final Domain domain;

    MoveCheck(Domain domain) {
        this.domain = domain;
    }

    Optional<String> firstFault(Samples samples) {
        return ofGoal().or(this::ofMoveNumbers).or(() -> ofDraws(samples)).or(() -> samples.firstFault(this::ofState));
    }

    private Optional<String> ofGoal() {
        byte[] goal = domain.goal();
        if (goal == domain.goal()) {
            return Optional.of("goal() must return a new array each time");
        }
        if (goal.length != domain.stateBytes()) {
            return Optional.of("goal() has " + goal.length + " bytes, but stateBytes() is " + domain.stateBytes());
        }
        return domain.isGoal(goal) ? Optional.empty() : Optional.of("isGoal() rejects goal()");
    }

    private Optional<String> ofMoveNumbers() {
        for (int move = 0; move < domain.moveCount(); move++) {
            int inverse = domain.inverse(move);
            if (domain.cost(move) < 0) {
                return Optional.of("move " + domain.moveName(move) + " has a negative cost");
            }
            if (inverse < Domain.NO_MOVE || inverse >= domain.moveCount()) {
                return Optional.of("the inverse of move " + domain.moveName(move) + ", " + inverse + ", is no move");
            }
            if (inverse != Domain.NO_MOVE && domain.cost(inverse) != domain.cost(move)) {
                return Optional.of("move " + domain.moveName(move) + " and its inverse differ in cost");
            }
        }
        return Optional.empty();
    }

    private Optional<String> ofDraws(Samples samples) {
        byte[] reused = domain.goal();
        for (int number = 0; number < 8; number++) {
            if (!Arrays.equals(samples.random(number, reused), samples.random(number, domain.goal()))) {
                return Optional.of("randomState() depends on more than its draws, such as on what the array held");
            }
        }
        return Optional.empty();
    }

    private Optional<String> ofState(byte[] state) {
        int type = domain.type(state);
        if (type < 0 || type >= domain.typeCount()) {
            return Optional.of("the type is " + type + ", but typeCount() is " + domain.typeCount());
        }
        Optional<String> fault = ofList(state, Domain.NO_MOVE);
        for (int move : Samples.moves(domain, state)) {
            byte[] child = Samples.after(domain, state, move);
            fault = fault.or(() -> ofInverse(state, move, child)).or(() -> ofList(child, move));
        }
        return fault.or(() -> ofPruning(state));
    }

    private Optional<String> ofList(byte[] state, int last) {
        int[] listed = new int[domain.moveCount()];
        int count = domain.moves(state, last, listed);
        int[] expected = Arrays.stream(Samples.moves(domain, state))
                .filter(move -> last == Domain.NO_MOVE || domain.mayFollow(last, move))
                .toArray();
        return Arrays.equals(Arrays.copyOf(listed, count), expected)
                ? Optional.empty()
                : Optional.of("moves() disagrees with applies() and mayFollow()"
                        + (last == Domain.NO_MOVE ? "" : " after move " + domain.moveName(last)));
    }

    private Optional<String> ofInverse(byte[] state, int move, byte[] child) {
        int inverse = domain.inverse(move);
        boolean restores = inverse == Domain.NO_MOVE
                || (domain.applies(child, inverse) && Arrays.equals(Samples.after(domain, child, inverse), state));
        return restores
                ? Optional.empty()
                : Optional.of(
                        "move " + domain.moveName(move) + " is not undone by its inverse, " + domain.moveName(inverse));
    }

    /** Whatever two moves reach must be reached as cheaply by at most two that pruning allows. */
    private Optional<String> ofPruning(byte[] state) {
        Map<ByteBuffer, Long> allowed = new HashMap<>(Map.of(ByteBuffer.wrap(state), 0L));
        List<int[]> pruned = new ArrayList<>();
        for (int first : Samples.moves(domain, state)) {
            byte[] child = Samples.after(domain, state, first);
            allowed.merge(ByteBuffer.wrap(child), (long) domain.cost(first), Math::min);
            for (int second : Samples.moves(domain, child)) {
                if (domain.mayFollow(first, second)) {
                    allowed.merge(
                            ByteBuffer.wrap(Samples.after(domain, child, second)), cost(first, second), Math::min);
                } else {
                    pruned.add(new int[] {first, second});
                }
            }
        }
        for (int[] pair : pruned) {
            byte[] end = Samples.after(domain, Samples.after(domain, state, pair[0]), pair[1]);
            if (allowed.getOrDefault(ByteBuffer.wrap(end), Long.MAX_VALUE) > cost(pair[0], pair[1])) {
                return Optional.of("move " + domain.moveName(pair[1]) + " is pruned after " + domain.moveName(pair[0])
                        + ", but no other path of up to two moves gets there as cheaply");
            }
        }
        return Optional.empty();
    }

    private long cost(int first, int second) {
        return (long) domain.cost(first) + domain.cost(second);
    }
}
