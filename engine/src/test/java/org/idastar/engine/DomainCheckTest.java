package org.idastar.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.function.ToIntFunction;
import org.idastar.engine.internal.cube.Cube;
import org.idastar.engine.internal.tiles.Tiles;
import org.junit.jupiter.api.Test;

class DomainCheckTest {
    /** Two counters modulo 10; a move turns one of them up or down. */
    private static class Dials implements Domain {
        @Override
        public String name() {
            return "dials";
        }

        @Override
        public byte[] goal() {
            return new byte[2];
        }

        @Override
        public int moveCount() {
            return 4;
        }

        @Override
        public void apply(byte[] state, int move) {
            state[move / 2] = (byte) ((state[move / 2] + (move % 2 == 0 ? 1 : 9)) % 10);
        }

        @Override
        public int inverse(int move) {
            return move ^ 1;
        }

        @Override
        public void randomState(Draws random, byte[] state) {
            state[0] = (byte) random.nextInt(10);
            state[1] = (byte) random.nextInt(10);
        }
    }

    private record Formula(String name, boolean isConsistent, ToIntFunction<byte[]> function) implements Heuristic {
        @Override
        public int value(byte[] state) {
            return function.applyAsInt(state);
        }
    }

    /** The first dial's value divided by {@code step}. */
    private record FirstDial(Domain domain, long size, int step) implements AbstractSpace {
        @Override
        public String pattern() {
            return "first";
        }

        @Override
        public long index(byte[] state) {
            return state[0] / step;
        }

        @Override
        public void state(long index, byte[] state) {
            state[0] = (byte) (index * step);
        }
    }

    private static int turns(byte value) {
        return Math.min(value, 10 - value);
    }

    @Test
    void passesWhatIsRight() {
        Dials dials = new Dials();
        DomainCheck check = DomainCheck.of(dials)
                .heuristic(new Formula("exact", true, state -> turns(state[0]) + turns(state[1])))
                .abstraction(new FirstDial(dials, 10, 1));

        assertThat(check.faults()).isEmpty();
        assertThat(DomainCheck.of(new Cube()).samples(10, 1).faults()).isEmpty();
        assertThat(DomainCheck.of(Tiles.blankFirst(4, 3)).samples(20, 1).faults())
                .isEmpty();
    }

    @Test
    void findsAnInverseThatDoesNotRestore() {
        Domain wrong = new Dials() {
            @Override
            public int inverse(int move) {
                return move;
            }
        };

        assertThatThrownBy(DomainCheck.of(wrong)::verify)
                .isInstanceOf(AssertionError.class)
                .hasMessage("dials: at 0 0, move 0 is not undone by its inverse, 0");
    }

    @Test
    void findsPruningThatLosesAPath() {
        Domain wrong = new Dials() {
            @Override
            public boolean mayFollow(int lastMove, int move) {
                return move / 2 != lastMove / 2;
            }
        };

        assertThat(DomainCheck.of(wrong).faults()).singleElement().asString().contains("move 0 is pruned after 0");
    }

    @Test
    void findsDrawsThatDependOnTheArray() {
        Domain wrong = new Dials() {
            @Override
            public void randomState(Draws random, byte[] state) {
                apply(state, random.nextInt(4));
            }
        };

        assertThat(DomainCheck.of(wrong).faults()).singleElement().asString().contains("randomState()");
    }

    @Test
    void findsAbstractionsThatDoNotRespectTheMoves() {
        Dials dials = new Dials();

        assertThat(DomainCheck.of(dials)
                        .abstraction(new FirstDial(dials, 5, 2))
                        .abstraction(new FirstDial(dials, 9, 1))
                        .faults())
                .satisfiesExactly(
                        fault -> assertThat(fault).contains("which has the same index"),
                        fault -> assertThat(fault).contains("the index is 9, but size() is 9"));
    }

    @Test
    void findsHeuristicsThatOverestimateOrJump() {
        assertThat(DomainCheck.of(new Dials())
                        .heuristic(new Formula("upward", false, state -> Math.min(state[0], 6)))
                        .heuristic(new Formula("gappy", true, state -> state[1] == 5 ? 5 : 0))
                        .heuristic(new Formula("honest", false, state -> state[1] == 5 ? 5 : 0))
                        .faults())
                .satisfiesExactly(
                        fault -> assertThat(fault).contains("upward", "not admissible"),
                        fault -> assertThat(fault).contains("gappy", "not consistent"));
    }
}
