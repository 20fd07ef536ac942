package org.idastar.harness.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.idastar.engine.Domain;
import org.idastar.engine.internal.cube.Cube;
import org.idastar.engine.internal.expression.Expression;
import org.idastar.engine.internal.expression.OpenHeuristic;
import org.idastar.engine.internal.expression.PatternDatabase;
import org.idastar.engine.internal.tiles.TileSpace;
import org.idastar.engine.internal.tiles.Tiles;
import org.idastar.store.Progress;
import org.idastar.store.internal.Table;
import org.idastar.store.internal.Workers;

/**
 * Reads the distribution of a heuristic's values off its tables, where that can be done, so that KRE needs no model of
 * neighbours. A symmetry or the dual only shuffles the states, and leaves the distribution as it is.
 */
final class TableValues {
    private static final int ENTRY_VALUES = 256;
    private static final int ENTRIES_IN_GRAIN = 1 << 22;

    private final OpenHeuristic heuristic;
    private final Domain domain;

    TableValues(OpenHeuristic heuristic) {
        this.heuristic = heuristic;
        domain = heuristic.domain();
    }

    /** The one table of distances that the expression reads, if that is all it does. */
    private static Optional<PatternDatabase> onlyTable(Expression expression) {
        if (expression instanceof Expression.Transformed || expression instanceof Expression.RandomLookup) {
            return onlyTable(expression.children().get(0));
        }
        return expression instanceof Expression.Lookup lookup
                ? Optional.of(lookup.table()).filter(PatternDatabase::holdsDistances)
                : Optional.empty();
    }

    /** Every entry of a cube table stands for as many cubes, so its histogram is the exact distribution. */
    Optional<ValueDistribution> ofCubeTable() {
        return domain instanceof Cube ? onlyTable(heuristic.expression()).map(this::histogram) : Optional.empty();
    }

    private ValueDistribution histogram(PatternDatabase table) {
        return ValueDistribution.of(heuristic.table(table).histogram());
    }

    /** For the maximum of cube tables that share no cubie, taken as independent, as KRE took them. */
    Optional<ValueDistribution> ofDisjointCubeTables() {
        if (!(domain instanceof Cube && heuristic.expression() instanceof Expression.Max max)) {
            return Optional.empty();
        }
        List<PatternDatabase> tables = new ArrayList<>();
        for (Expression operand : max.children()) {
            if (!(operand instanceof Expression.Lookup lookup
                    && tables.stream()
                            .allMatch(it ->
                                    Cube.areDisjoint(it.space(), lookup.table().space())))) {
                return Optional.empty();
            }
            tables.add(lookup.table());
        }
        return tables.stream().map(this::histogram).reduce(ValueDistribution::maxWith);
    }

    /** Whether {@link #scanTiles} applies: to one tile table, or to two that alternate. */
    boolean canScanTiles() {
        return domain instanceof Tiles
                && operands().stream()
                        .allMatch(operand -> onlyTable(operand)
                                .filter(table -> table.space() instanceof TileSpace)
                                .isPresent());
    }

    private List<Expression> operands() {
        Expression expression = heuristic.expression();
        return expression instanceof Expression.Alternate ? expression.children() : List.of(expression);
    }

    /** A census of states alone, by value and type. All entries of a block have the blank on one cell. */
    Census scanTiles(Workers workers, Progress progress) {
        Census census = new Census(0);
        if (heuristic.expression() instanceof Expression.Alternate alternate) {
            scan(alternate.even(), alternate.isOdd().negate(), census, workers, progress);
            scan(alternate.odd(), alternate.isOdd(), census, workers, progress);
        } else {
            scan(heuristic.expression(), state -> true, census, workers, progress);
        }
        return census;
    }

    private void scan(Expression operand, Predicate<byte[]> reads, Census census, Workers workers, Progress progress) {
        PatternDatabase database = onlyTable(operand).orElseThrow();
        TileSpace space = (TileSpace) database.space();
        Table table = heuristic.table(database);
        long blockSize = space.blocks().blockSize();
        long[][][] counts = new long[workers.threads()][domain.typeCount()][ENTRY_VALUES];
        try (Progress.Task task = progress.begin("reading " + space.pattern(), space.size())) {
            workers.forEach(space.blocks().count(), 1 + ENTRIES_IN_GRAIN / blockSize, (worker, from, to) -> {
                byte[] state = domain.goal();
                for (long block = from; block < to; block++) {
                    space.state(block * blockSize, state);
                    if (reads.test(state)) {
                        count(table, block * blockSize, blockSize, counts[worker][domain.type(state)]);
                    }
                }
                task.advance((to - from) * blockSize);
            });
        }
        for (int type = 0; type < domain.typeCount(); type++) {
            for (int value = 0; value < table.spec().unreachable(); value++) {
                long entries = 0;
                for (long[][] ofWorker : counts) {
                    entries += ofWorker[type][value];
                }
                if (entries > 0) {
                    census.of(Labels.pack(value, type)).states +=
                            (double) entries / (double) table.histogram().reachable();
                }
            }
        }
    }

    private static void count(Table table, long first, long entries, long[] countOfValue) {
        for (long index = first; index < first + entries; index++) {
            countOfValue[table.get(index)]++;
        }
    }
}
