package org.idastar.harness.internal.solve.record;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.idastar.harness.internal.journal.Json;
import org.idastar.harness.internal.journal.RecordFile;
import org.idastar.harness.internal.sweep.plan.Shard;
import org.idastar.store.InvalidInputException;

/**
 * The shards of one solve, joined. It needs no table and searches nothing.
 *
 * @param rows one for each start, in the order of the input
 * @param bounded whether they need the fields of a time limit
 * @param quick whether any solution was wanted, proved or not
 */
public record SolveMerge(List<SolveRow> rows, boolean bounded, boolean quick) {
    /** Whether this is the results file of a solve, and not of a sweep. */
    public static boolean holdsSolve(Path path) {
        try {
            return RecordFile.read(path)
                    .read(RecordFile.HEADER_KEY)
                    .findFirst()
                    .filter(SolveHeader::isSolve)
                    .isPresent();
        } catch (Json.Malformed e) {
            throw e.in(path);
        }
    }

    /** Reads the files, and refuses unless they hold a row for every start of one solve. A repeat counts once. */
    public static SolveMerge of(List<Path> files) {
        if (files.isEmpty()) {
            throw new InvalidInputException("there is no file to merge");
        }
        SolveHeader first = null;
        Map<Integer, SolveRow> rows = new TreeMap<>();
        SortedMap<Integer, Path> given = new TreeMap<>();
        boolean bounded = false;
        for (Path path : files) {
            try {
                RecordFile file = RecordFile.read(path);
                SolveHeader header = SolveHeader.in(file, path)
                        .orElseThrow(() -> new InvalidInputException(path + ": holds no results yet"));
                first = first == null ? header : first;
                requireSame(header, path, first, files.get(0));
                Shard shard = header.shard();
                given.put(shard.number(), path);
                bounded |= header.bounded();
                SolveJournal.rows(file)
                        .forEach((number, row) -> rows.merge(
                                number * shard.count() + shard.number() - 1,
                                row,
                                (one, other) -> one.isFinal() ? one : other));
            } catch (Json.Malformed e) {
                throw e.in(path);
            }
        }
        requireAll(Objects.requireNonNull(first), rows.keySet(), given);
        return new SolveMerge(
                List.copyOf(rows.values()),
                bounded || !rows.values().stream().allMatch(SolveRow::isFinal),
                first.isQuick());
    }

    private static void requireSame(SolveHeader header, Path path, SolveHeader first, Path firstPath) {
        List<String> differences = new ArrayList<>(header.differences(first));
        if (header.shard().count() != first.shard().count()) {
            differences.add("it is cut into " + header.shard().count() + " shards there, not "
                    + first.shard().count());
        }
        if (!differences.isEmpty()) {
            throw new InvalidInputException(
                    path + ": holds a different solve from " + firstPath + ": " + String.join("; ", differences));
        }
    }

    private static void requireAll(SolveHeader header, Set<Integer> done, SortedMap<Integer, Path> given) {
        int count = header.shard().count();
        BitSet missing = new BitSet();
        IntStream.range(0, header.starts())
                .filter(start -> !done.contains(start))
                .forEach(start -> missing.set(start % count + 1));
        SortedMap<Integer, Path> unfinished = new TreeMap<>(given);
        unfinished.keySet().removeIf(shard -> !missing.get(shard));
        given.keySet().forEach(missing::clear);
        Shard.requireAll(count, missing, unfinished);
    }
}
