package org.idastar.harness.internal.sweep;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.idastar.engine.Domain;
import org.idastar.engine.internal.expression.Expression;
import org.idastar.engine.internal.search.SearchTree;
import org.idastar.harness.internal.exact.ExactCounter;
import org.idastar.harness.internal.method.NodeTotal;
import org.idastar.harness.internal.method.Predictor;
import org.idastar.harness.internal.method.Starts;
import org.idastar.harness.internal.predict.Formula;
import org.idastar.harness.internal.predict.Formulas;
import org.idastar.harness.internal.sample.Sampler;
import org.idastar.store.InvalidInputException;
import org.idastar.store.internal.TableStore;

/** The predictor behind each method of one request, made when it is first needed. */
public final class Predictors {
    private final SweepRequest request;
    private final TableStore store;
    private final Formulas formulas;
    private final Map<Method, Predictor> made = new EnumMap<>(Method.class);

    Predictors(SweepRequest request, TableStore store) {
        this.request = request;
        this.store = store;
        formulas = new Formulas(request.tree(), store, request.models());
    }

    /** The predictor for any method but search. */
    public static Predictor of(Method method, SweepRequest request, TableStore store) {
        return new Predictors(request, store).get(method);
    }

    /** Refuses what can be refused before any table is built. */
    static void requirePossible(List<Method> methods, Domain domain, Expression expression, boolean hasStarts) {
        if (methods.contains(Method.EXACT)) {
            refuse(Method.EXACT, ExactCounter.obstacle(domain, expression));
        }
        for (Method method : methods) {
            boolean givesMeans =
                    formula(method).isPresent() || (method == Method.EXACT && ExactCounter.hasMean(domain, expression));
            if (!hasStarts && !givesMeans) {
                throw SweepRequest.needsStarts(method.word());
            }
        }
    }

    private static void refuse(Method method, Optional<String> obstacle) {
        if (obstacle.isPresent()) {
            throw new InvalidInputException("--methods " + method.word() + ": " + obstacle.get());
        }
    }

    static Optional<Formula> formula(Method method) {
        return switch (method) {
            case SEARCH, EXACT, SAMPLE -> Optional.empty();
            case KRE -> Optional.of(Formula.KRE);
            case CDP1 -> Optional.of(Formula.CDP1);
            case CDP2 -> Optional.of(Formula.CDP2);
            case UPPER -> Optional.of(Formula.UPPER);
            case LOWER -> Optional.of(Formula.LOWER);
        };
    }

    /** The request's methods, checked, or the usual ones if it names none. Tells the user what to beware of. */
    List<Method> methods() {
        List<Method> methods = request.methods().isEmpty() ? usual() : request.methods();
        SearchTree tree = request.tree();
        requirePossible(
                methods,
                tree.domain(),
                tree.heuristic().expression(),
                request.starts().isPresent());
        methods.forEach(method -> refuse(method, obstacle(method)));
        methods.stream()
                .flatMap(method -> formula(method).stream())
                .flatMap(formula -> formulas.warnings(formula).stream())
                .distinct()
                .forEach(warning -> store.progress().notice("warning: " + warning));
        return methods;
    }

    private List<Method> usual() {
        if (!request.predictOnly()) {
            return Stream.of(Method.SEARCH, Method.EXACT, Method.KRE, Method.CDP2)
                    .filter(method -> obstacle(method).isEmpty())
                    .toList();
        }
        if (request.starts().isEmpty()) {
            return List.of(Method.KRE);
        }
        // With no thresholds there are many counts to make, and the largest are of a year's search.
        boolean affordable = !request.thresholds().isEmpty()
                || ExactCounter.isCheap(
                        request.tree().domain(), request.tree().heuristic().expression());
        return List.of(obstacle(Method.EXACT).isEmpty() && affordable ? Method.EXACT : Method.SAMPLE);
    }

    private Optional<String> obstacle(Method method) {
        return method == Method.EXACT
                ? ExactCounter.obstacle(
                        request.tree().domain(), request.tree().heuristic().expression())
                : formula(method).flatMap(formulas::whyNot);
    }

    private Predictor get(Method method) {
        return made.computeIfAbsent(method, absent -> switch (method) {
            case SEARCH -> throw new IllegalArgumentException("search predicts nothing");
            case EXACT -> ExactCounter.of(request.tree(), request.nodes(), store);
            case SAMPLE ->
                new Sampler(request.tree(), request.nodes(), store.workers(), store.progress(), request.precision());
            default -> formulas.predictor(formula(method).orElseThrow(), request.nodes(), request.lookahead());
        });
    }

    /** The method's figure for each group of the slice. */
    List<Figure> predict(Method method, Slice slice, Grouping grouping) {
        long began = System.nanoTime();
        List<Figure> figures = untimed(method, slice, grouping);
        double seconds = (double) (System.nanoTime() - began) / 1e9 / figures.size();
        return figures.stream()
                .map(figure -> new Figure(figure.total(), figure.byDepth(), seconds))
                .toList();
    }

    private List<Figure> untimed(Method method, Slice slice, Grouping grouping) {
        int threshold = slice.threshold();
        Starts starts = slice.starts();
        if (request.starts().isEmpty()) {
            return List.of(Figure.ofDepths(
                    get(method).meanByDepth(threshold).orElseThrow(() -> SweepRequest.needsStarts(method.word())), 0));
        }
        if (starts.size() == 0) {
            return Collections.nCopies(slice.groups().size(), Figure.ofDepths(List.of(), 0));
        }
        boolean depthsAreWorthIt = formula(method).isPresent() || (method == Method.EXACT && request.wantsDepths());
        if (grouping == Grouping.DEPTH || (grouping == Grouping.NONE && depthsAreWorthIt)) {
            return List.of(Figure.ofDepths(get(method).byDepth(starts, threshold), 0));
        }
        List<NodeTotal> totals;
        if (slice.groups().size() == 1) {
            totals = List.of(get(method).total(starts, threshold));
        } else if (grouping == Grouping.START) {
            totals = get(method).byStart(starts, threshold);
        } else {
            totals = get(method)
                    .byGroup(
                            IntStream.range(0, slice.groups().size())
                                    .mapToObj(slice::startsOf)
                                    .toList(),
                            threshold);
        }
        return totals.stream().map(total -> new Figure(total, List.of(), 0)).toList();
    }
}
