package org.idastar.engine.internal.tiles;

import java.util.BitSet;
import org.idastar.engine.internal.expression.NumberList;
import org.idastar.engine.internal.expression.PatternDatabase;
import org.idastar.store.internal.TableBuilder;
import org.idastar.store.internal.TableSpec;

/** {@code pdb(...)}: the distance when only the blank and some tiles are told apart, a byte for each abstract state. */
final class TileTable implements PatternDatabase {
    private final TableSpec spec;
    private final TileSpace space;

    TileTable(Tiles domain, BitSet tiles) {
        spec = TableSpec.table(
                domain.name(),
                domain.format(domain.goal()),
                "pdb(" + NumberList.format(tiles) + ")",
                "slots-blank-order/1",
                TilePattern.placements(domain.board().cells(), tiles.cardinality() + 1),
                8);
        space = TileSpace.of(domain, tiles).orElseThrow();
    }

    @Override
    public TableSpec spec() {
        return spec;
    }

    @Override
    public TableBuilder builder() {
        return new TileTableBuilder(space);
    }

    @Override
    public long index(byte[] state) {
        return space.index(state);
    }

    @Override
    public TileSpace space() {
        return space;
    }
}
