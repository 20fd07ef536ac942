package org.idastar.engine;

import org.idastar.store.InvalidInputException;

/** Finds an abstract state's neighbours by making the moves on a state that stands for it. */
final class StateCursor implements AbstractSpace.Cursor {
    private final AbstractSpace space;
    private final Domain domain;
    private final byte[] state;
    private final byte[] neighbour;
    private final int[] moves;

    StateCursor(AbstractSpace space) {
        this.space = space;
        domain = space.domain();
        state = domain.goal();
        neighbour = domain.goal();
        moves = new int[domain.moveCount()];
    }

    @Override
    public void successors(long index, AbstractSpace.Neighbours visitor) {
        space.state(index, state);
        for (int i = 0, count = domain.moves(state, Domain.NO_MOVE, moves); i < count; i++) {
            visitor.visit(moves[i], indexAfter(moves[i]));
        }
    }

    @Override
    public void predecessors(long index, AbstractSpace.Neighbours visitor) {
        space.state(index, state);
        for (int i = 0, count = domain.moves(state, Domain.NO_MOVE, moves); i < count; i++) {
            int back = domain.inverse(moves[i]);
            if (back == Domain.NO_MOVE) {
                throw new InvalidInputException("move " + domain.moveName(moves[i]) + " of " + domain.name()
                        + " has no inverse, so " + space.pattern() + " needs a cursor of its own to list predecessors");
            }
            visitor.visit(back, indexAfter(moves[i]));
        }
    }

    private long indexAfter(int move) {
        System.arraycopy(state, 0, neighbour, 0, state.length);
        domain.apply(neighbour, move);
        return space.index(neighbour);
    }
}
