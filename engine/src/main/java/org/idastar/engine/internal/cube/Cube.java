package org.idastar.engine.internal.cube;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.idastar.engine.AbstractSpace;
import org.idastar.engine.Domain;
import org.idastar.engine.Draws;
import org.idastar.engine.internal.expression.Expression;
import org.idastar.engine.internal.expression.Transform;
import org.idastar.engine.internal.expression.Vocabulary;
import org.idastar.engine.internal.search.Kernel;
import org.idastar.engine.internal.search.KernelSource;
import org.idastar.engine.internal.search.SearchTree;
import org.idastar.store.internal.Table;
import org.jspecify.annotations.Nullable;

/**
 * Rubik's cube with half turns. A state is the location (see {@link CubieKind}) of each edge, then of each corner.
 * Move 3 * face + n turns that face of {@link #FACES} clockwise by n + 1 quarters.
 */
public final class Cube implements Domain, Vocabulary, KernelSource {
    /** The faces in order; those three apart are opposite. */
    public static final String FACES = "URFDLB";

    public static final int MOVES = 18;

    static final int EDGES = 12;
    static final int CORNERS = 8;
    static final int STATE_BYTES = EDGES + CORNERS;

    private final Map<Integer, Ranking> rankings = new ConcurrentHashMap<>();
    private final Map<Integer, CubieSpace> spaces = new ConcurrentHashMap<>();
    private final List<Symmetry> symmetries =
            Rotation.ALL.stream().map(Symmetry::new).toList();

    private @Nullable CornerLookup cornerLookup;

    @Override
    public String name() {
        return "cube";
    }

    @Override
    public byte[] goal() {
        byte[] state = new byte[STATE_BYTES];
        solve(state);
        return state;
    }

    /** Overwrites {@code state} with the goal. */
    static void solve(byte[] state) {
        for (int at = 0; at < STATE_BYTES; at++) {
            state[at] = (byte) home(at);
        }
    }

    private static int home(int at) {
        return at < EDGES ? 2 * at : 3 * (at - EDGES);
    }

    @Override
    public int stateBytes() {
        return STATE_BYTES;
    }

    @Override
    public boolean isGoal(byte[] state) {
        return isGoal(state, 0);
    }

    /** Whether the state that begins at {@code from} is the goal. */
    static boolean isGoal(byte[] states, int from) {
        for (int at = 0; at < STATE_BYTES; at++) {
            if (states[from + at] != home(at)) {
                return false;
            }
        }
        return true;
    }

    @Override
    public int moveCount() {
        return MOVES;
    }

    @Override
    public void apply(byte[] state, int move) {
        apply(state, 0, move, state, 0);
    }

    /** Writes what {@code move} makes of the state that begins at {@code from} to the bytes that begin at {@code to}. */
    static void apply(byte[] states, int from, int move, byte[] results, int to) {
        for (int at = 0; at < EDGES; at++) {
            results[to + at] = (byte) CubieKind.EDGE.after(move, states[from + at]);
        }
        for (int at = EDGES; at < STATE_BYTES; at++) {
            results[to + at] = (byte) CubieKind.CORNER.after(move, states[from + at]);
        }
    }

    @Override
    public int inverse(int move) {
        return opposite(move);
    }

    static int opposite(int move) {
        return move + 2 - 2 * (move % 3);
    }

    /** Never the same face twice; U, R and F may precede D, L and B but not follow them. */
    @Override
    public boolean mayFollow(int lastMove, int move) {
        int gap = lastMove / 3 - move / 3;
        return gap != 0 && gap != 3;
    }

    @Override
    public String moveName(int move) {
        return FACES.charAt(move / 3) + List.of("", "2", "'").get(move % 3);
    }

    /** The state's {@link Facelets}. */
    @Override
    public String format(byte[] state) {
        return Facelets.format(state);
    }

    /** Seeded starts must be the same in every release, so the use of {@code random} here must never change. */
    @Override
    public void randomState(Draws random, byte[] state) {
        solve(state);
        if (shuffle(CubieKind.EDGE, random, state) != shuffle(CubieKind.CORNER, random, state)) {
            swap(state, 0, 1);
        }
    }

    /** Returns whether the permutation is odd. */
    private static boolean shuffle(CubieKind kind, Draws random, byte[] state) {
        int first = kind.offset();
        boolean odd = false;
        int twists = 0;
        for (int i = kind.count() - 1; i > 0; i--) {
            int other = random.nextInt(i + 1);
            swap(state, first + i, first + other);
            odd ^= other != i;
            int twist = random.nextInt(kind.sides());
            state[first + i] += (byte) twist;
            twists += twist;
        }
        state[first] += (byte) Math.floorMod(-twists, kind.sides());
        return odd;
    }

    private static void swap(byte[] state, int i, int j) {
        byte kept = state[i];
        state[i] = state[j];
        state[j] = kept;
    }

    @Override
    public boolean canReachGoal(byte[] state) {
        return Solvability.obstacle(state).isEmpty();
    }

    /** The space of the cubies of one kind whose bits are set: up to eight edges, or all corners. */
    CubieSpace space(CubieKind kind, int cubies) {
        int count = Integer.bitCount(cubies);
        Ranking ranking = rankings.computeIfAbsent(kind.count() * STATE_BYTES + count, key -> new Ranking(kind, count));
        return spaces.computeIfAbsent(cubies << kind.offset(), key -> new CubieSpace(this, ranking, cubies));
    }

    /** Whether two of the cube's spaces are certain to tell apart no cubie in common. */
    public static boolean areDisjoint(AbstractSpace first, AbstractSpace second) {
        return first instanceof CubieSpace a
                && second instanceof CubieSpace b
                && (a.kind() != b.kind() || (a.cubies() & b.cubies()) == 0);
    }

    CubieSpace corners() {
        return space(CubieKind.CORNER, (1 << CORNERS) - 1);
    }

    @Override
    public List<String> examples() {
        return List.of("edges(6)", "edges(UL,UB,DR)", "axes(6)", "corners", "8-6-6");
    }

    @Override
    public Optional<Expression> term(String name, String arguments) {
        return new CubeTerms(this).term(name, arguments);
    }

    @Override
    public String defaultHeuristic() {
        return "max(8-6-6,dual(8-6-6))";
    }

    @Override
    public Transform dual() {
        return new Dual();
    }

    /** {@code rotate} is a third of a turn about the URF corner, so that one table serves all three axes. */
    @Override
    public Map<String, Transform> namedTransforms() {
        return Map.of("rotate", thirdOfATurn());
    }

    Symmetry thirdOfATurn() {
        return symmetry(new Rotation("RFULBD").number());
    }

    /** Made once from the first corner table that is opened, since all hold the same. */
    synchronized CornerLookup cornerLookup(Table corners) {
        if (cornerLookup == null) {
            cornerLookup = new CornerLookup(corners(), corners);
        }
        return cornerLookup;
    }

    Symmetry symmetry(int rotation) {
        return symmetries.get(rotation);
    }

    @Override
    public List<Transform> symmetries() {
        return List.copyOf(symmetries);
    }

    @Override
    public Optional<Supplier<Kernel>> tunedKernel(SearchTree tree) {
        return LookupPlan.of(tree.heuristic()).map(plan -> () -> new CubeKernel(tree, plan));
    }

    @Override
    public Optional<AbstractSpace> join(List<AbstractSpace> parts) {
        int edges = 0;
        boolean corners = false;
        for (AbstractSpace part : parts) {
            if (part instanceof CubieSpace cubies) {
                corners |= cubies.kind() == CubieKind.CORNER;
                edges |= cubies.kind() == CubieKind.EDGE ? cubies.cubies() : 0;
            } else {
                return Optional.empty();
            }
        }
        if (Integer.bitCount(edges) > Ranking.MAX_CUBIES) {
            return Optional.empty();
        }
        if (!corners) {
            return Optional.of(space(CubieKind.EDGE, edges));
        }
        return Optional.of(edges == 0 ? corners() : new CornerEdgeSpace(corners(), space(CubieKind.EDGE, edges)));
    }
}
