package org.idastar.engine.internal.psvn;

import org.idastar.engine.Draws;

/** Which states can reach a goal, and random ones that can. */
sealed interface Reach permits ListedReach, ProbedReach {
    /** False only if no goal can be reached from {@code state}, which holds each permutation's values. */
    boolean mayReachGoal(byte[] state);

    void draw(Draws random, byte[] state);
}
