package org.idastar.harness.internal.input;

import org.idastar.engine.internal.cube.Cube;
import org.idastar.store.Progress;
import org.jspecify.annotations.Nullable;

/** Rubik's cube. */
final class CubeFamily implements Family {
    @Override
    public Reading read(InputRequest request, @Nullable Lines lines, Progress progress) {
        Family.requireNoGoal(request, "the cube");
        if (request.format().isForTiles()) {
            throw Family.wrongFormat(request, "the cube");
        }
        Cube cube = new Cube();
        if (lines == null) {
            return new Reading(cube, "cube", "", null);
        }
        Gathering starts = new Gathering(cube, request);
        if (lines.isOption() && lines.sample().isEmpty()) {
            starts.add(cube.goal(), "");
            return new Reading(cube, "cube", "", starts.finish(lines, "cube", "as a scramble of no moves", progress));
        }
        String how = new CubeReader(cube, lines, request.format()).read(starts::add);
        return new Reading(cube, "cube", "", starts.finish(lines, "cube", how, progress));
    }
}
