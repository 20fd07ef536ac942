package org.idastar.harness;

import java.nio.file.Path;
import java.util.List;
import org.idastar.engine.Domain;
import org.idastar.engine.internal.psvn.Psvn;
import org.idastar.harness.internal.input.InputRequest;
import org.idastar.harness.internal.input.Instances;
import org.idastar.harness.internal.method.Starts;
import org.idastar.store.InvalidInputException;
import org.idastar.store.Progress;

/** A built-in or PSVN domain, with the readers of its states that the command line uses. Immutable. */
public final class Puzzle {
    private final Instances instances;

    private Puzzle(Instances instances) {
        this.instances = instances;
    }

    /** What {@code --domain} takes: {@code 15-puzzle}, {@code 4x3}, {@code cube} or the path of a {@code .psvn} file. */
    public static Puzzle named(String domain) {
        return named(domain, "");
    }

    /** Sliding tiles with what {@code --goal} takes: {@code blank-first}, {@code blank-last}, {@code spiral} or a board. */
    public static Puzzle named(String domain, String goal) {
        return new Puzzle(
                Instances.read(InputRequest.builder().domain(domain).goal(goal).build(), Progress.SILENT));
    }

    /** The state space. */
    public Domain domain() {
        return instances.domain();
    }

    /** One state, in any form that {@code --state} takes. One that cannot reach a goal is refused. */
    public byte[] state(String text) {
        if (domain() instanceof Psvn psvn) {
            // The command line's reader would read the domain's file again.
            return States.solvable(psvn, List.of(psvn.parseState(text))).state(0);
        }
        Starts starts = read(request().state(text));
        if (starts.size() != 1) {
            throw new InvalidInputException("expected one state, but the text holds " + starts.size());
        }
        return starts.state(0);
    }

    /** The states in a file, in any form that {@code --starts} takes. */
    public List<byte[]> states(Path file) {
        return States.listed(read(request().starts(file)));
    }

    private InputRequest.Builder request() {
        return InputRequest.builder().domain(instances.domainOption()).goal(instances.goalOption());
    }

    private static Starts read(InputRequest.Builder request) {
        return Instances.read(request.build(), Progress.SILENT).starts();
    }
}
