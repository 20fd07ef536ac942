package org.idastar.harness.internal.sweep;

import java.util.Optional;
import org.idastar.engine.Domain;
import org.idastar.engine.internal.expression.Expression;
import org.idastar.engine.internal.expression.ExpressionParser;
import org.idastar.engine.internal.expression.OpenHeuristic;
import org.idastar.engine.internal.expression.Vocabulary;
import org.idastar.engine.internal.search.SearchTree;
import org.idastar.engine.internal.search.Solver;
import org.idastar.harness.internal.method.Starts;
import org.idastar.harness.internal.sample.RoughCounter;
import org.idastar.store.Progress;
import org.idastar.store.internal.TableStore;
import org.jspecify.annotations.Nullable;

/** Finds optimal costs up to a ceiling, with the heuristic that should get there first. */
final class OptimalCosts {
    /** Below this many nodes a search is over before another heuristic's tables would be ready. */
    private static final double WORTH_ANOTHER_HEURISTIC = 2e8;

    private static final int ESTIMATE_WIDTH = 256;

    private final SearchTree tree;
    private final Starts all;
    private final int ceiling;
    private final TableStore store;
    private @Nullable Solver solver;

    /** Opens nothing until it is first asked. */
    OptimalCosts(SearchTree tree, Starts all, int ceiling, TableStore store) {
        this.tree = tree;
        this.all = all;
        this.ceiling = ceiling;
        this.store = store;
    }

    /** For each of some starts, the lower of its optimal cost and the ceiling; {@code task} gets a step for each. */
    int[] of(Starts some, Progress.Task task) {
        if (solver == null) {
            solver = new Solver(strongest(), store.workers());
        }
        int[] costs = new int[some.size()];
        solver.solve(some.size(), some::state, Solver.NO_LIMIT, ceiling, (start, result) -> {
            costs[start] = Math.min(ceiling, result.cost());
            task.advance(1);
        });
        return costs;
    }

    private SearchTree strongest() {
        double nodes = nodes(tree);
        if (nodes < WORTH_ANOTHER_HEURISTIC) {
            return tree;
        }
        Domain domain = tree.domain();
        Expression expression = storedSevenEight()
                .orElseGet(() ->
                        ExpressionParser.parse(domain, Vocabulary.of(domain).defaultHeuristic()));
        OpenHeuristic usual = OpenHeuristic.open(domain, expression, store);
        SearchTree other = new SearchTree(usual, false, tree.seed());
        if (nodes(other) >= nodes) {
            return tree;
        }
        store.progress()
                .notice("finding optimal lengths for --restrict with "
                        + usual.expression().text());
        return other;
    }

    /** The 15-puzzle's best, which is too large to build unasked. */
    private Optional<Expression> storedSevenEight() {
        return Optional.of(tree.domain())
                .filter(domain -> domain.name().equals("15-puzzle"))
                .map(domain -> ExpressionParser.parse(domain, "7-8"))
                .filter(best -> best.tables().stream().allMatch(table -> store.contains(table.spec())));
    }

    private double nodes(SearchTree candidate) {
        return new RoughCounter(candidate).expanded(all, Math.max(0, ceiling - 1), ESTIMATE_WIDTH);
    }
}
