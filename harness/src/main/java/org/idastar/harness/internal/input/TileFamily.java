package org.idastar.harness.internal.input;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Locale;
import org.idastar.engine.internal.tiles.Board;
import org.idastar.engine.internal.tiles.Tiles;
import org.idastar.harness.internal.method.Starts;
import org.idastar.store.InvalidInputException;
import org.idastar.store.LimitException;
import org.idastar.store.Progress;
import org.jspecify.annotations.Nullable;

/**
 * Sliding tiles.
 *
 * @param named the board that {@code --domain} gave, or null where the input must settle it
 */
record TileFamily(@Nullable Board named) implements Family {
    @Override
    public Reading read(InputRequest request, @Nullable Lines lines, Progress progress) {
        if (request.format().isForCube()) {
            throw Family.wrongFormat(request, "sliding tiles");
        }
        BoardReader reader = lines == null
                ? null
                : BoardReader.of(lines, named != null ? named : shapeOfGoal(request), request.format());
        Board board = reader == null ? named : reader.board();
        Goal stated = reader == null
                ? null
                : reader.goal().map(tiles -> Goal.of(reader.board(), tiles)).orElse(null);
        boolean given = !request.goal().isEmpty();
        Goal goal = !given && stated != null ? stated : Goal.parse(given ? request.goal() : Goal.NAMES.get(0), board);
        if (lines != null && stated != null && !stated.equals(goal)) {
            throw new InvalidInputException(lines.name() + " states the goal " + stated.describe() + ", but --goal is "
                    + goal.describe() + "; leave out --goal to use the file's");
        }
        Tiles tiles = goal.domain();
        Starts starts = reader == null || lines == null ? null : starts(request, lines, reader, goal, tiles, progress);
        progress.notice(Domains.nameOf(goal.board()) + ", goal " + goal.describe()
                + (given ? "" : stated != null ? ", as the file states" : ", the default"));
        return new Reading(tiles, Domains.nameOf(goal.board()), goal.option(), starts);
    }

    /** The board that a goal written out shows, if it shows one. */
    private static @Nullable Board shapeOfGoal(InputRequest request) {
        try {
            return Goal.isBoard(request.goal())
                    ? Goal.parse(request.goal(), null).board()
                    : null;
        } catch (InvalidInputException readAgainOnceTheBoardIsKnown) {
            return null;
        }
    }

    private static Starts starts(
            InputRequest request, Lines lines, BoardReader reader, Goal goal, Tiles tiles, Progress progress) {
        Gathering starts = new Gathering(tiles, request);
        String how = reader.read((tileAtCell, id) -> {
            byte[] state = tiles.state(tileAtCell);
            if (starts.wantsMore() && !tiles.canReachGoal(state)) {
                throw goal.unreachableFrom(tileAtCell);
            }
            starts.add(state, id);
        });
        return starts.finish(lines, "board", how, progress);
    }

    /** The first {@code first} solvable boards, in rising order of their tiles. */
    static Starts allBoards(Tiles tiles, int first) {
        int cells = tiles.board().cells();
        BigInteger count = BigInteger.ONE;
        for (int factor = 3; factor <= cells; factor++) {
            count = count.multiply(BigInteger.valueOf(factor));
        }
        if (first > Starts.MAX_STARTS && count.compareTo(BigInteger.valueOf(Starts.MAX_STARTS)) > 0) {
            throw new LimitException(String.format(
                    Locale.ROOT,
                    "--all: %s has %,d solvable boards, past the limit of %,d starts; use --random N",
                    Domains.nameOf(tiles.board()),
                    count,
                    Starts.MAX_STARTS));
        }
        Starts.Builder starts = new Starts.Builder(tiles);
        byte[] tileAtCell = new byte[cells];
        for (int cell = 0; cell < cells; cell++) {
            tileAtCell[cell] = (byte) cell;
        }
        do {
            byte[] state = tiles.state(tileAtCell);
            if (tiles.canReachGoal(state)) {
                starts.add(state, "");
            }
        } while (starts.size() < first && advance(tileAtCell));
        return starts.build();
    }

    /** Steps to the next permutation, or returns false at the last. */
    private static boolean advance(byte[] values) {
        int pivot = values.length - 2;
        while (pivot >= 0 && values[pivot] > values[pivot + 1]) {
            pivot--;
        }
        if (pivot < 0) {
            return false;
        }
        int larger = values.length - 1;
        while (values[larger] < values[pivot]) {
            larger--;
        }
        byte kept = values[pivot];
        values[pivot] = values[larger];
        values[larger] = kept;
        Arrays.sort(values, pivot + 1, values.length);
        return true;
    }
}
