package org.idastar.harness.internal.input;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.idastar.engine.AbstractSpace;
import org.idastar.engine.Domain;
import org.idastar.engine.internal.expression.Spelling;
import org.idastar.engine.internal.expression.Vocabulary;
import org.idastar.engine.internal.tiles.Board;
import org.idastar.engine.internal.tiles.Tiles;
import org.idastar.harness.internal.method.Starts;
import org.idastar.store.InvalidInputException;
import org.idastar.store.LimitException;
import org.idastar.store.Progress;
import org.idastar.store.internal.Amounts;
import org.idastar.store.internal.Workers;

/** The built-in domains, by the names that {@code --domain} takes. A new domain is registered here. */
public final class Domains {
    /** The names to suggest; any other board is written as its width by its height. */
    public static final List<String> NAMES = List.of("8-puzzle", "15-puzzle", "24-puzzle", "4x3", "cube");

    /** The goals that have names. */
    public static final List<String> GOALS = Goal.NAMES;

    private static final String CHOICES =
            "8-puzzle, 15-puzzle, 24-puzzle, a width by height such as 4x3, cube, or a .psvn file";
    private static final Pattern SIZE = Pattern.compile("(?:tiles-)?(\\d{1,9})[x×](\\d{1,9})|(\\d{1,9})[-_ ]?puzzle");

    private static final long MOST_LISTED_INDICES = 2L * Starts.MAX_STARTS;

    private Domains() {}

    /** The domain that {@code --domain} and {@code --goal} give; an empty {@code goal} is the default. */
    public static Domain named(String domain, String goal) {
        return Instances.read(InputRequest.builder().domain(domain).goal(goal).build(), Progress.SILENT)
                .domain();
    }

    /** The kind of domain that {@code option} names. */
    static Family family(String option) {
        String name = option.strip().toLowerCase(Locale.ROOT);
        Matcher size = SIZE.matcher(name);
        if (size.matches()) {
            return new TileFamily(board(size));
        }
        if (name.equals("cube")) {
            return new CubeFamily();
        }
        if (name.endsWith(".psvn") || (!name.isEmpty() && new File(option).isFile())) {
            return new PsvnFamily(Path.of(option));
        }
        String suggestion = name.startsWith("rubik") || name.equals("3x3x3")
                ? "; did you mean cube?"
                : Spelling.suggestion(name, NAMES);
        throw new InvalidInputException("--domain: there is no domain " + Line.quote(option)
                + (suggestion.isEmpty() ? "." : suggestion) + " Give " + CHOICES);
    }

    /** The kind of domain whose starts {@code lines} hold. */
    static Family infer(Lines lines, InputFormat format) {
        if (format.isForCube() || (!format.isForTiles() && CubeReader.recognises(lines))) {
            return new CubeFamily();
        }
        if (lines.sample().isEmpty()) {
            throw new InvalidInputException(lines.name() + " holds no board or cube: it is empty, or all comments");
        }
        TileTokens tokens = new TileTokens();
        if (lines.sample().stream()
                .allMatch(line -> tokens.read(line.text()).isTitle() && tokens.packedLength() == 0)) {
            throw new InvalidInputException(
                    lines.name() + " holds no board and no cube; for other states give --domain");
        }
        return new TileFamily(null);
    }

    static InvalidInputException missing() {
        return new InvalidInputException("give --domain: " + CHOICES);
    }

    private static Board board(Matcher size) {
        try {
            if (size.group(3) == null) {
                return new Board(Integer.parseInt(size.group(1)), Integer.parseInt(size.group(2)));
            }
            List<Board> boards = boardsOf(Integer.parseInt(size.group(3)) + 1);
            if (boards.size() != 1) {
                throw new InvalidInputException(
                        boards.isEmpty()
                                ? "no board up to 5x5 has " + size.group(3) + " tiles. Give " + CHOICES
                                : size.group() + " could be " + nameOf(boards.get(0)) + " or " + nameOf(boards.get(1))
                                        + " (width by height)");
            }
            return boards.get(0);
        } catch (InvalidInputException e) {
            throw e.at("--domain");
        }
    }

    /** The boards of so many cells: none, one square, or two that are each other turned. */
    static List<Board> boardsOf(int cells) {
        List<Board> boards = new ArrayList<>(2);
        for (int width = Board.MAX_SIDE; width >= 2; width--) {
            if (cells % width == 0 && cells / width >= 2 && cells / width <= Board.MAX_SIDE) {
                boards.add(new Board(width, cells / width));
            }
        }
        return boards;
    }

    static String nameOf(Board board) {
        return board.width() == board.height() && board.width() > 2
                ? (board.cells() - 1) + "-puzzle"
                : board.width() + "x" + board.height();
    }

    /** Every state that can reach a goal, in a fixed order: for tiles, by the tiles in reading order. */
    public static Starts allStates(Domain domain) {
        return allStates(domain, Integer.MAX_VALUE);
    }

    static Starts allStates(Domain domain, int first) {
        if (domain instanceof Tiles tiles) {
            return TileFamily.allBoards(tiles, first);
        }
        // Only a domain that draws uniformly knows exactly which states can reach a goal.
        Vocabulary vocabulary = Vocabulary.of(domain);
        AbstractSpace space = vocabulary
                .wholeSpace()
                .filter(whole -> domain.drawsUniformly() && whole.size() <= MOST_LISTED_INDICES)
                .orElseThrow(() ->
                        new LimitException("--all: " + domain.name() + " has too many states to list (the limit is "
                                + Amounts.count(Starts.MAX_STARTS) + " starts); use --random N"));
        Starts.Builder starts = new Starts.Builder(domain);
        byte[] state = domain.goal();
        for (long index = 0; index < space.size() && starts.size() < first; index++) {
            Workers.checkInterrupt();
            space.state(index, state);
            if (space.index(state) == index && vocabulary.canReachGoal(state)) {
                starts.add(state, "");
            }
        }
        return starts.build();
    }
}
