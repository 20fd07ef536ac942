package org.idastar.engine.internal.table;

import java.util.Arrays;
import java.util.Objects;
import org.idastar.engine.AbstractSpace;
import org.idastar.engine.Domain;

/** A user's abstract space whose every index is checked, since tables and counters read raw memory by them. */
public final class CheckedSpace implements AbstractSpace {
    private final AbstractSpace space;
    private final long size;

    public CheckedSpace(AbstractSpace space) {
        this.space = space;
        size = space.size();
    }

    @Override
    public Domain domain() {
        return space.domain();
    }

    @Override
    public String pattern() {
        return space.pattern();
    }

    @Override
    public long size() {
        return size;
    }

    @Override
    public long index(byte[] state) {
        return DistanceTable.checked(space, space.index(state), size);
    }

    @Override
    public void state(long index, byte[] state) {
        space.state(index, state);
    }

    @Override
    public long[] goals() {
        return Arrays.stream(space.goals())
                .map(goal -> DistanceTable.checked(space, goal, size))
                .toArray();
    }

    @Override
    public Cursor cursor() {
        return new CheckedCursor();
    }

    private final class CheckedCursor implements Cursor, Neighbours {
        private final Cursor cursor = space.cursor();
        private final int moveCount = space.domain().moveCount();
        private Neighbours listener = (move, index) -> {};

        @Override
        public void successors(long index, Neighbours visitor) {
            listener = visitor;
            cursor.successors(index, this);
        }

        @Override
        public void predecessors(long index, Neighbours visitor) {
            listener = visitor;
            cursor.predecessors(index, this);
        }

        @Override
        public void visit(int move, long index) {
            listener.visit(Objects.checkIndex(move, moveCount), DistanceTable.checked(space, index, size));
        }
    }
}
