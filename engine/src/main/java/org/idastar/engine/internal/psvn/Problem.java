package org.idastar.engine.internal.psvn;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.idastar.store.internal.Digest;

/**
 * What a PSVN file says.
 *
 * @param values what each position may hold
 * @param moves a rule of the file gives one move for each choice of its free variables
 * @param goals each as a rule that tests for the goal and changes nothing
 */
record Problem(List<Values> values, List<Move> moves, List<Rule> goals) {
    /** A rule without free variables. */
    record Move(Rule rule, String label, int cost) {}

    int length() {
        return values.size();
    }

    int[] valueCounts() {
        return values.stream().mapToInt(Values::count).toArray();
    }

    List<Rule> rules() {
        return moves.stream().map(Move::rule).toList();
    }

    /** The same for two files that differ only in layout, comments, case, labels and the names of variables. */
    String digest() {
        Stream<String> moveTexts = moves.stream().map(move -> move.rule() + " " + move.cost());
        return Digest.of(Stream.of(values.stream(), moveTexts, goals.stream())
                .flatMap(lines -> lines.map(Object::toString))
                .collect(Collectors.joining("\n")));
    }
}
