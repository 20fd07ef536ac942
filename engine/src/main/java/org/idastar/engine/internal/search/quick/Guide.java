package org.idastar.engine.internal.search.quick;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.idastar.engine.Domain;
import org.idastar.engine.internal.expression.Expression;
import org.idastar.engine.internal.expression.ExpressionParser;
import org.idastar.engine.internal.expression.OpenHeuristic;
import org.idastar.engine.internal.expression.Vocabulary;

/**
 * Values a {@link Beam}'s nodes, for one thread. The operands of a {@code max} are added up, which ranks nodes far better than
 * their largest does. A guide may keep notes with each node, from which its children's values follow more cheaply. Children come in batches, so that table reads can overlap.
 */
public interface Guide {
    /** A domain that has a faster guide for some heuristics implements this itself. */
    interface Source {
        Optional<Supplier<Guide>> tunedGuide(OpenHeuristic heuristic);
    }

    /** The maker of the fastest guides for a heuristic. */
    static Supplier<Guide> fastest(OpenHeuristic heuristic) {
        Optional<Supplier<Guide>> tuned =
                heuristic.domain() instanceof Source source ? source.tunedGuide(heuristic) : Optional.empty();
        return tuned.orElseGet(() -> {
            OpenHeuristic whole = withTheRest(heuristic);
            return () -> new GeneralGuide(whole);
        });
    }

    /** Tables may leave out part of the state, and a beam that has put the other part right would wander. So it also heeds what needs no table. */
    private static OpenHeuristic withTheRest(OpenHeuristic heuristic) {
        Domain domain = heuristic.domain();
        String rest = Vocabulary.of(domain).heuristicWithoutTables();
        return heuristic.expression().tables().isEmpty() || rest.equals("zero")
                ? heuristic
                : heuristic.with(
                        new Expression.Max(List.of(heuristic.expression(), ExpressionParser.parse(domain, rest))));
    }

    /** The most children in a batch. */
    int BATCH = 256;

    /** How many values a sum holds. */
    int operands();

    /** The words of a node's notes. */
    default int noteWords() {
        return 0;
    }

    /** The words that say how a child's notes differ from its parent's. */
    default int changeWords() {
        return 0;
    }

    /** Writes a start's notes, from word 0. */
    default void begin(byte[] start, long[] notes) {}

    /** Adds to the batch the child that {@code move} has made, given its parent's notes, and the place for its changes. */
    void add(byte[] child, int move, long[] notes, int notesAt, long[] changes, int changesAt);

    /** Empties the batch. Writes each child's changes, the sum of its values and the largest of them, which is its h. */
    void value(long[] changes, long[] sums, int[] highest);

    /** Turns a copy of the parent's notes into the child's. */
    default void change(byte[] child, int move, long[] notes, int notesAt, long[] changes, int changesAt) {}
}
