package org.idastar.engine.internal.expression;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.idastar.engine.AbstractSpace;
import org.idastar.engine.Domain;

/** Finds an abstract space on whose states an expression's value depends, and on nothing else. */
public final class DecidingSpace {
    private DecidingSpace() {}

    /** The smallest known; empty if the value is drawn at random or the domain knows of no such space. */
    public static Optional<AbstractSpace> of(Domain domain, Expression expression) {
        Vocabulary vocabulary = Vocabulary.of(domain);
        if (expression.isRandom()) {
            return Optional.empty();
        }
        return spaces(expression).flatMap(vocabulary::join).or(vocabulary::wholeSpace);
    }

    private static Optional<List<AbstractSpace>> spaces(Expression expression) {
        if (expression instanceof Expression.Formula) {
            return Optional.empty();
        }
        if (expression instanceof Expression.Lookup lookup) {
            return Optional.of(List.of(lookup.table().space()));
        }
        List<AbstractSpace> all = new ArrayList<>();
        for (Expression child : expression.children()) {
            Optional<List<AbstractSpace>> spaces = spaces(child);
            if (spaces.isEmpty()) {
                return spaces;
            }
            all.addAll(spaces.get());
        }
        if (expression instanceof Expression.Transformed transformed) {
            List<AbstractSpace> pulled = all.stream()
                    .flatMap(space -> transformed.transform().pullBack(space).stream())
                    .toList();
            return pulled.size() == all.size() ? Optional.of(pulled) : Optional.empty();
        }
        return Optional.of(all);
    }
}
