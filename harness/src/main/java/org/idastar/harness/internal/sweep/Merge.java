package org.idastar.harness.internal.sweep;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.idastar.harness.internal.journal.Json;
import org.idastar.harness.internal.journal.RecordFile;
import org.idastar.harness.internal.method.Method;
import org.idastar.harness.internal.sweep.plan.Shard;
import org.idastar.harness.internal.sweep.row.Figure;
import org.idastar.harness.internal.sweep.row.RowOrder;
import org.idastar.harness.internal.sweep.row.SweepLayout;
import org.idastar.harness.internal.sweep.row.SweepRow;
import org.idastar.store.InvalidInputException;
import org.idastar.store.Progress;

/** The finished shards of one sweep, joined. It needs no table and searches nothing. */
public final class Merge {
    private record Part(Path path, SweepHeader header, Journal journal) {
        Part ofHeuristic(int number) {
            return new Part(path, header, journal.part(number));
        }
    }

    private final List<Part> shards;

    private Merge(List<Part> shards) {
        this.shards = shards;
    }

    /** Reads the files, and refuses unless they hold every shard of one sweep, finished. A repeat counts once. */
    public static Merge of(List<Path> files, Progress progress) {
        SortedMap<Integer, Part> finished = new TreeMap<>();
        SortedMap<Integer, Path> unfinished = new TreeMap<>();
        List<Part> parts = files.stream().map(Merge::read).toList();
        if (parts.isEmpty()) {
            throw new InvalidInputException("there is no file to merge");
        }
        for (Part part : parts) {
            requireSameSweep(parts.get(0), part);
            int number = part.header().shard().number();
            if (!IntStream.range(0, Math.max(1, part.header().labels().size()))
                    .mapToObj(part::ofHeuristic)
                    .allMatch(Merge::isFinished)) {
                unfinished.put(number, part.path());
            } else if (finished.putIfAbsent(number, part) != null) {
                progress.notice(part.path() + " repeats shard " + part.header().shard() + ", which counts once");
            }
        }
        unfinished.keySet().removeAll(finished.keySet());
        requireAll(parts.get(0).header().shard().count(), finished.keySet(), unfinished);
        return new Merge(List.copyOf(finished.values()));
    }

    private static Part read(Path path) {
        RecordFile file = RecordFile.read(path);
        SweepHeader header = reading(path, () -> Journal.header(file, path))
                .orElseThrow(() -> new InvalidInputException(path + ": holds no results yet"));
        return new Part(path, header, new Journal(file));
    }

    private static void requireSameSweep(Part first, Part part) {
        Optional<String> difference = part.header().difference(first.header());
        int count = part.header().shard().count();
        if (difference.isEmpty() && count != first.header().shard().count()) {
            difference = Optional.of("it is cut into " + count + " shards there, not "
                    + first.header().shard().count());
        }
        if (difference.isPresent()) {
            throw new InvalidInputException(
                    part.path() + ": holds a different sweep from " + first.path() + ": " + difference.get());
        }
    }

    /** A damaged line may have held a result of a shard that had ended. */
    private static boolean isFinished(Part part) {
        Shard shard = part.header().shard();
        return reading(part.path(), () -> {
            List<String> needed = new ArrayList<>(shard.isFirst() ? List.of("outline") : List.of());
            part.header().layout().methods().stream()
                    .filter(method -> shard.isFirst() || method == Method.SEARCH)
                    .forEach(method -> needed.add(method.word()));
            return part.journal()
                    .slices()
                    .filter(slices -> slices.stream()
                            .allMatch(slice -> needed.stream()
                                    .allMatch(kind -> part.journal().has(slice, kind))))
                    .isPresent();
        });
    }

    private static void requireAll(int count, Set<Integer> finished, SortedMap<Integer, Path> unfinished) {
        BitSet missing = new BitSet();
        missing.set(1, count + 1);
        finished.forEach(missing::clear);
        unfinished.keySet().forEach(missing::clear);
        Shard.requireAll(count, missing, unfinished);
    }

    public SweepHeader header() {
        return shards.get(0).header();
    }

    public SweepLayout layout() {
        return header().layout();
    }

    /** Hands on the rows of the whole sweep, and returns where the exact count differed from the search. */
    public List<String> run(Consumer<SweepRow> rows) {
        return layout().inTurn(
                        rows,
                        (number, own) -> new Merge(shards.stream()
                                        .map(shard -> shard.ofHeuristic(number))
                                        .toList())
                                .runOne(own));
    }

    private List<String> runOne(Consumer<SweepRow> rows) {
        Part first = shards.get(0);
        List<String> mismatches = new ArrayList<>();
        for (String slice : first.journal().slices().orElseThrow()) {
            Journal.Outline outline =
                    reading(first.path(), () -> first.journal().outline(slice).orElseThrow());
            RowOrder order = new RowOrder(outline.threshold(), outline.groups(), layout(), total -> Double.NaN, rows);
            for (Method method : layout().methods()) {
                figures(slice, method, outline).forEach(figure -> order.add(method, figure));
            }
            mismatches.addAll(order.mismatches());
        }
        return mismatches;
    }

    private List<Figure> figures(String slice, Method method, Journal.Outline outline) {
        Journal.Result first = result(shards.get(0), slice, method, outline);
        List<Figure> sums = new ArrayList<>(first.figures());
        for (Part shard : method == Method.SEARCH ? shards.subList(1, shards.size()) : List.<Part>of()) {
            Journal.Result result = result(shard, slice, method, outline);
            if (!result.plan().equals(first.plan())) {
                throw cutDifferently(shard, outline);
            }
            for (int group = 0; group < sums.size(); group++) {
                sums.set(group, sums.get(group).plus(result.figures().get(group)));
            }
        }
        return sums;
    }

    private Journal.Result result(Part shard, String slice, Method method, Journal.Outline outline) {
        return reading(shard.path(), () -> shard.journal().result(slice, method))
                .filter(result -> result.figures().size() == outline.groups().size())
                .orElseThrow(() -> cutDifferently(shard, outline));
    }

    private InvalidInputException cutDifferently(Part shard, Journal.Outline outline) {
        return new InvalidInputException(
                shard.path() + " (begun by idastar " + shard.header().release() + ") and "
                        + shards.get(0).path() + " (" + header().release() + ") cut threshold " + outline.threshold()
                        + " differently; run all shards with one release");
    }

    private static <T> T reading(Path path, Supplier<T> reader) {
        try {
            return reader.get();
        } catch (Json.Malformed e) {
            throw e.in(path);
        }
    }
}
