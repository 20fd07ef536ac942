package org.idastar.harness.internal.sweep;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.idastar.engine.Domain;
import org.idastar.engine.internal.expression.Expression;
import org.idastar.engine.internal.search.NodeKind;
import org.idastar.engine.internal.search.SearchTree;
import org.idastar.harness.internal.method.Starts;
import org.idastar.harness.internal.model.ModelOptions;
import org.idastar.harness.internal.predict.Formulas;
import org.idastar.harness.internal.sample.Precision;
import org.idastar.store.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * A sweep to run.
 *
 * @param starts empty for the mean over all states
 * @param thresholds rising; empty to have them chosen
 * @param methods in the order of their rows; empty to have them chosen
 * @param restrict whether a start is used only at thresholds that IDA* would run on it
 * @param predictOnly no search, and each row tells how long one would take
 * @param wantsDepths whether rows should have their nodes by depth even where that costs more
 * @param out the results file to resume from and record in
 */
public record SweepRequest(
        SearchTree tree,
        Optional<Starts> starts,
        List<Integer> thresholds,
        List<Method> methods,
        boolean restrict,
        Grouping grouping,
        NodeKind nodes,
        ModelOptions models,
        int lookahead,
        Precision precision,
        boolean predictOnly,
        boolean wantsDepths,
        Optional<Path> out,
        Shard shard) {
    public SweepRequest {
        thresholds = thresholds.stream().distinct().sorted().toList();
        methods = methods.stream().distinct().toList();
        thresholds.forEach(Thresholds::requireWithinLimits);
    }

    static InvalidInputException needsStarts(String what) {
        return new InvalidInputException(what + " needs starts: give --starts, --state, --random or --all");
    }

    public static Builder builder(SearchTree tree) {
        return new Builder().tree(tree);
    }

    /** For a caller that would have the rest checked before it opens the tree's tables. */
    public static Builder builder() {
        return new Builder();
    }

    /** Whether each start goes through its own thresholds, as in a prediction that names none. */
    boolean followsEachStart() {
        return predictOnly && thresholds.isEmpty() && grouping == Grouping.START;
    }

    /** This request with what it left open filled in. */
    SweepRequest with(List<Integer> chosenThresholds, List<Method> chosenMethods, Grouping chosenGrouping) {
        return new SweepRequest(
                tree,
                starts,
                chosenThresholds,
                chosenMethods,
                restrict,
                chosenGrouping,
                nodes,
                models,
                lookahead,
                precision,
                predictOnly,
                wantsDepths,
                out,
                shard);
    }

    /** Gathers a request's parts, each of which has a default. */
    public static final class Builder {
        private @Nullable SearchTree tree;
        private Optional<Starts> starts = Optional.empty();
        private List<Integer> thresholds = List.of();
        private List<Method> methods = List.of();
        private boolean restrict;
        private Grouping grouping = Grouping.NONE;
        private NodeKind nodes = NodeKind.EXPANDED;
        private ModelOptions models = ModelOptions.DEFAULT;
        private int lookahead;
        private Precision precision = Precision.DEFAULT;
        private boolean predictOnly;
        private boolean wantsDepths;
        private Optional<Path> out = Optional.empty();
        private Shard shard = Shard.WHOLE;

        private Builder() {}

        public Builder tree(SearchTree tree) {
            this.tree = tree;
            return this;
        }

        public Builder starts(Starts starts) {
            this.starts = Optional.of(starts);
            return this;
        }

        public Builder thresholds(List<Integer> thresholds) {
            this.thresholds = thresholds;
            return this;
        }

        public Builder methods(List<Method> methods) {
            this.methods = methods;
            return this;
        }

        public Builder restrict(boolean restrict) {
            this.restrict = restrict;
            return this;
        }

        public Builder groupBy(Grouping grouping) {
            this.grouping = grouping;
            return this;
        }

        public Builder nodes(NodeKind nodes) {
            this.nodes = nodes;
            return this;
        }

        public Builder models(ModelOptions models) {
            this.models = models;
            return this;
        }

        public Builder lookahead(int lookahead) {
            this.lookahead = lookahead;
            return this;
        }

        public Builder precision(Precision precision) {
            this.precision = precision;
            return this;
        }

        public Builder predictOnly() {
            predictOnly = true;
            return this;
        }

        public Builder wantsDepths(boolean wantsDepths) {
            this.wantsDepths = wantsDepths;
            return this;
        }

        public Builder out(Path file) {
            out = Optional.of(file);
            return this;
        }

        public Builder shard(Shard shard) {
            this.shard = shard;
            return this;
        }

        /** Refuses what can be refused before any table is built. */
        public void check(Domain domain, Expression expression, boolean hasStarts) {
            if (lookahead < 0 || lookahead > Formulas.MAX_LOOKAHEAD) {
                throw new InvalidInputException(
                        "--lookahead must be from 0 to " + Formulas.MAX_LOOKAHEAD + ", not " + lookahead);
            }
            if (!hasStarts && (restrict || grouping.splitsStarts())) {
                throw needsStarts(restrict ? "--restrict" : "--group-by " + grouping.word());
            }
            if (predictOnly && methods.contains(Method.SEARCH)) {
                throw new InvalidInputException("--methods: predict does not search; sweep does");
            }
            if (!shard.isWhole() && (predictOnly || !(methods.isEmpty() || methods.contains(Method.SEARCH)))) {
                throw new InvalidInputException("--shard splits the search, and --methods leaves search out");
            }
            Predictors.requirePossible(methods, domain, expression, hasStarts);
            out.ifPresent(RecordFile::requireWritable);
        }

        public SweepRequest build() {
            SearchTree searched = Objects.requireNonNull(tree, "tree");
            check(searched.domain(), searched.heuristic().expression(), starts.isPresent());
            return new SweepRequest(
                    searched,
                    starts,
                    thresholds,
                    methods,
                    restrict,
                    grouping,
                    nodes,
                    models,
                    lookahead,
                    precision,
                    predictOnly,
                    wantsDepths,
                    out,
                    shard);
        }
    }
}
