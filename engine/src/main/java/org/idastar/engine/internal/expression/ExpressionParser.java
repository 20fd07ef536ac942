package org.idastar.engine.internal.expression;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.idastar.engine.Domain;
import org.idastar.store.InvalidInputException;
import org.idastar.store.LimitException;

/** Reads a heuristic's text into its tree, or points at what is wrong with it. */
public final class ExpressionParser {
    /** The deepest nesting of brackets. */
    public static final int MAX_DEPTH = 32;

    /** The most characters in an expression. */
    public static final int MAX_LENGTH = 10_000;

    private static final List<String> OPERATORS = List.of("max", "reflect", "dual", "random", "alternate");
    private static final int QUOTED_AROUND_FAULT = 60;

    private final Domain domain;
    private final Vocabulary vocabulary;
    private final String text;
    private int at;

    private ExpressionParser(Domain domain, String text) {
        this.domain = domain;
        this.vocabulary = Vocabulary.of(domain);
        this.text = text;
    }

    /** The tree for {@code text}, in which case and spaces do not matter. */
    public static Expression parse(Domain domain, String text) {
        if (text.length() > MAX_LENGTH) {
            throw new LimitException("the heuristic has " + text.length() + " characters; the limit is " + MAX_LENGTH);
        }
        ExpressionParser parser = new ExpressionParser(domain, text);
        Expression expression = parser.expression(1);
        if (parser.peek() >= 0) {
            throw parser.fault(parser.at, "expected the end here");
        }
        return expression;
    }

    private Expression expression(int depth) {
        if (depth > MAX_DEPTH) {
            throw new LimitException("the heuristic is nested more than " + MAX_DEPTH + " deep, which is the limit");
        }
        peek();
        int start = at;
        String name = upTo("(),");
        if (name.isEmpty()) {
            throw fault(start, "expected a heuristic here");
        }
        if (OPERATORS.contains(name) || vocabulary.namedTransforms().containsKey(name)) {
            expect('(');
            List<Expression> operands = new ArrayList<>();
            do {
                operands.add(expression(depth + 1));
            } while (skip(','));
            expect(')');
            return pointingAt(start, () -> operator(name, operands));
        }
        boolean brackets = skip('(');
        String arguments = brackets ? upTo("()") : "";
        if (brackets) {
            expect(')');
        }
        return pointingAt(start, () -> term(name, arguments));
    }

    private Expression operator(String name, List<Expression> operands) {
        if (name.equals("max")) {
            return operands.size() == 1 ? operands.get(0) : new Expression.Max(List.copyOf(operands));
        }
        int wanted = name.equals("alternate") ? 2 : 1;
        if (operands.size() != wanted) {
            throw new InvalidInputException(
                    name + " takes " + (wanted == 1 ? "one heuristic" : "two heuristics") + ", not " + operands.size());
        }
        Expression first = operands.get(0);
        return switch (name) {
            case "reflect" -> new Expression.Transformed(name, vocabulary.reflection(), first);
            case "dual" -> new Expression.Transformed(name, vocabulary.dual(), first);
            case "random" -> new Expression.RandomLookup(vocabulary.symmetries(), first);
            case "alternate" -> new Expression.Alternate(vocabulary.oddStates(), first, operands.get(1));
            default ->
                new Expression.Transformed(
                        name,
                        Objects.requireNonNull(vocabulary.namedTransforms().get(name)),
                        first);
        };
    }

    private Expression term(String name, String arguments) {
        if (name.equals("zero")) {
            if (!arguments.isEmpty()) {
                throw new InvalidInputException("zero takes nothing in brackets");
            }
            return new Expression.Zero();
        }
        return vocabulary.term(name, arguments).orElseThrow(() -> {
            List<String> known = new ArrayList<>(List.of("zero"));
            known.addAll(vocabulary.examples());
            vocabulary.namedTransforms().keySet().stream().sorted().forEach(operator -> known.add(operator + "(...)"));
            List<String> names = Stream.concat(OPERATORS.stream(), known.stream())
                    .map(example -> example.replaceAll("\\(.*", ""))
                    .toList();
            String suggestion = name.startsWith("manh") && names.contains("md")
                    ? "; did you mean md?"
                    : Spelling.suggestion(name, names);
            return new InvalidInputException(domain.name() + " has no heuristic of this name"
                    + (suggestion.isEmpty() ? "." : suggestion) + " It has " + String.join(", ", known));
        });
    }

    /** The next character that is not a space, or -1. */
    private int peek() {
        while (at < text.length()
                && (Character.isWhitespace(text.charAt(at)) || Character.isSpaceChar(text.charAt(at)))) {
            at++;
        }
        return at < text.length() ? text.charAt(at) : -1;
    }

    private String upTo(String stops) {
        StringBuilder word = new StringBuilder();
        while (peek() >= 0 && stops.indexOf(peek()) < 0) {
            word.append(Character.toLowerCase(text.charAt(at++)));
        }
        return word.toString();
    }

    private boolean skip(char wanted) {
        boolean found = peek() == wanted;
        at += found ? 1 : 0;
        return found;
    }

    private void expect(char wanted) {
        if (!skip(wanted)) {
            throw fault(at, "expected '" + wanted + "' here");
        }
    }

    private Expression pointingAt(int place, Supplier<Expression> reader) {
        try {
            return reader.get();
        } catch (InvalidInputException e) {
            throw fault(place, String.valueOf(e.getMessage()));
        }
    }

    private InvalidInputException fault(int place, String cause) {
        int from = Math.max(0, place - QUOTED_AROUND_FAULT);
        String quoted = text.substring(from, Math.min(text.length(), place + QUOTED_AROUND_FAULT));
        return new InvalidInputException("heuristic, character " + (place + 1) + ": " + cause + "\n  "
                + quoted.replaceAll("\\p{Cntrl}", " ") + "\n  " + " ".repeat(place - from) + "^");
    }
}
