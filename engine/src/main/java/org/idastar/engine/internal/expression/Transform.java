package org.idastar.engine.internal.expression;

import java.util.Optional;
import org.idastar.engine.AbstractSpace;

/** Maps each state to one that is as far from the goal, so that a heuristic may be read there in its place. */
public interface Transform {
    /** Writes the image of {@code state} into {@code image}, which is another array. Any thread may call. */
    void apply(byte[] state, byte[] image);

    /** Whether neighbours have neighbours for images, as under a symmetry and unlike under the dual. */
    boolean keepsNeighbours();

    /** A space whose index of a state decides the index of its image in {@code space}; empty if none is known. */
    Optional<AbstractSpace> pullBack(AbstractSpace space);
}
