package org.idastar.engine.internal.cube;

import org.idastar.engine.internal.expression.PatternDatabase;
import org.idastar.store.internal.TableBuilder;
import org.idastar.store.internal.TableSpec;

/** The distances in a {@link CubieSpace}, at 4 bits each. */
record CubeTable(CubieSpace space) implements PatternDatabase {
    @Override
    public TableSpec spec() {
        return new TableSpec(
                TableSpec.Kind.TABLE, space.cube().name(), "solved", space.pattern(), Ranking.NAME, space.size(), 4);
    }

    @Override
    public TableBuilder builder() {
        return new CubeTableBuilder(space);
    }

    @Override
    public long index(byte[] state) {
        return space.index(state);
    }
}
