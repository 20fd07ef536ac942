import java.util.List;
import org.idastar.engine.AbstractSpace;
import org.idastar.engine.Domain;
import org.idastar.engine.DomainCheck;
import org.idastar.engine.Draws;
import org.idastar.engine.Heuristic;
import org.idastar.harness.Search;
import org.idastar.harness.Solution;
import org.idastar.harness.Store;
import org.idastar.harness.SweepPlan;
import org.idastar.harness.SweepResult;

/** A stack of pancakes, listed from the top with 0 the smallest. Move m flips the top m + 2. */
public record Pancakes(int count) implements Domain {
    public String name() {
        return "pancakes-" + count;
    }

    public int moveCount() {
        return count - 1;
    }

    public int inverse(int move) {
        return move;
    }

    public String moveName(int move) {
        return "flip" + (move + 2);
    }

    public byte[] goal() {
        byte[] state = new byte[count];
        for (int i = 0; i < count; i++) state[i] = (byte) i;
        return state;
    }

    public void apply(byte[] state, int move) {
        for (int top = 0, bottom = move + 1; top < bottom; top++, bottom--) {
            byte held = state[top];
            state[top] = state[bottom];
            state[bottom] = held;
        }
    }

    public void randomState(Draws random, byte[] state) {
        for (int i = 0; i < count; i++) {
            int place = random.nextInt(i + 1);
            state[i] = state[place];
            state[place] = (byte) i;
        }
    }

    /** Neighbours that are not next in size, the plate being the largest. A flip mends one such gap at most. */
    record Gaps() implements Heuristic {
        public String name() {
            return "gaps";
        }

        public boolean isConsistent() {
            return true;
        }

        public int value(byte[] state) {
            int gaps = 0;
            for (int i = 0; i < state.length; i++) {
                int below = i + 1 < state.length ? state[i + 1] : state.length;
                if (Math.abs(state[i] - below) > 1) gaps++;
            }
            return gaps;
        }
    }

    /** Tells apart only the places of the smallest pancakes. Each is a digit: its place among those still free. */
    record Smallest(Pancakes domain, int kept) implements AbstractSpace {
        public String pattern() {
            return "smallest(" + kept + ")";
        }

        public long size() {
            return orders(kept);
        }

        private long orders(int digits) {
            return digits == 0 ? 1 : orders(digits - 1) * (domain.count - digits + 1);
        }

        public long index(byte[] state) {
            long index = 0;
            for (int pancake = 0; pancake < kept; pancake++) {
                int digit = 0;
                for (int place = 0; state[place] != pancake; place++) if (state[place] > pancake) digit++;
                index += digit * orders(pancake);
            }
            return index;
        }

        public void state(long index, byte[] state) {
            for (int pancake = domain.count - 1; pancake >= 0; pancake--) {
                int stacked = domain.count - 1 - pancake;
                int digit = pancake < kept ? (int) (index / orders(pancake) % (stacked + 1)) : 0;
                System.arraycopy(state, digit, state, digit + 1, stacked - digit);
                state[digit] = (byte) pancake;
            }
        }
    }

    public static void main(String[] args) {
        Pancakes pancakes = new Pancakes(10);
        Smallest smallest = new Smallest(pancakes, 5);
        DomainCheck.of(pancakes).heuristic(new Gaps()).abstraction(smallest).verify();

        try (Store store = Store.open()) {
            Solution solution = store.search(pancakes, new Gaps()).solve(new byte[] {1, 3, 5, 7, 9, 0, 2, 4, 6, 8});
            System.out.println(solution.cost() + " flips: " + solution.text());

            for (Heuristic heuristic : List.of(new Gaps(), store.table(smallest))) {
                Search search = store.search(pancakes, heuristic);
                SweepPlan sweep = search.sweep().starts(search.randomStarts(100));
                for (SweepResult row : sweep.thresholds(8).modelSamples(20_000).run()) {
                    System.out.printf("%-12s %-7s %.0f%n", heuristic.name(), row.method(), row.total());
                }
            }
        }
    }
}
