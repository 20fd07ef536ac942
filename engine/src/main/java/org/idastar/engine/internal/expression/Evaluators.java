package org.idastar.engine.internal.expression;

import java.util.List;
import org.idastar.engine.Domain;
import org.idastar.engine.Draws;
import org.idastar.engine.Heuristic;
import org.idastar.store.internal.Table;

/** Turns each kind of expression into its evaluator. */
final class Evaluators {
    private Evaluators() {}

    static Evaluator of(Expression expression, OpenHeuristic open) {
        Evaluator[] operands =
                expression.children().stream().map(child -> of(child, open)).toArray(Evaluator[]::new);
        if (expression instanceof Expression.Formula formula) {
            Heuristic function = formula.function();
            return (state, draw) -> Math.min(function.value(state), Evaluator.DEAD_END);
        }
        if (expression instanceof Expression.Lookup lookup) {
            PatternDatabase database = lookup.table();
            Table table = open.table(database);
            int unreachable = table.spec().unreachable();
            return (state, draw) -> {
                int entry = table.get(database.index(state));
                return entry == unreachable ? Evaluator.DEAD_END : entry;
            };
        }
        if (expression instanceof Expression.Sum) {
            return new Combined(operands) {
                @Override
                public int value(byte[] state, long draw) {
                    int sum = 0;
                    for (Evaluator operand : operands) {
                        sum += operand.value(state, draw);
                    }
                    return Math.min(sum, DEAD_END);
                }
            };
        }
        if (expression instanceof Expression.Max) {
            return new Combined(operands) {
                @Override
                public int value(byte[] state, long draw) {
                    int max = 0;
                    for (int i = 0; i < operands.length; i++) {
                        max = Math.max(max, operands[i].value(state, Evaluator.drawOf(i, draw)));
                    }
                    return max;
                }
            };
        }
        if (expression instanceof Expression.Alternate alternate) {
            return new Combined(operands) {
                @Override
                public int value(byte[] state, long draw) {
                    int i = alternate.isOdd().test(state) ? 1 : 0;
                    return operands[i].value(state, Evaluator.drawOf(i, draw));
                }
            };
        }
        if (expression instanceof Expression.Transformed transformed) {
            return new OnImage(List.of(transformed.transform()), operands[0], open.domain());
        }
        if (expression instanceof Expression.RandomLookup random) {
            return new OnImage(random.symmetries(), operands[0], open.domain());
        }
        return (state, draw) -> 0;
    }

    private abstract static class Combined implements Evaluator {
        final Evaluator[] operands;

        Combined(Evaluator[] operands) {
            this.operands = operands;
        }

        @Override
        public int parts(byte[] state, long draw, int[] parts, int at) {
            int next = at;
            for (int i = 0; i < operands.length; i++) {
                next = operands[i].parts(state, Evaluator.drawOf(i, draw), parts, next);
            }
            return next;
        }
    }

    /** Reads its operand under one of some transforms, chosen by the draw. */
    private static final class OnImage implements Evaluator {
        private final Transform[] transforms;
        private final Evaluator operand;
        private final byte[] image;

        OnImage(List<Transform> transforms, Evaluator operand, Domain domain) {
            this.transforms = transforms.toArray(Transform[]::new);
            this.operand = operand;
            image = domain.goal();
        }

        private byte[] imageOf(byte[] state, long draw) {
            transforms[(int) Draws.below(draw, transforms.length)].apply(state, image);
            return image;
        }

        @Override
        public int value(byte[] state, long draw) {
            return operand.value(imageOf(state, draw), Evaluator.drawOf(0, draw));
        }

        @Override
        public int parts(byte[] state, long draw, int[] parts, int at) {
            return operand.parts(imageOf(state, draw), Evaluator.drawOf(0, draw), parts, at);
        }
    }
}
