package org.idastar.harness.internal.sweep.plan;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SortedMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.idastar.engine.internal.expression.NumberList;
import org.idastar.store.InvalidInputException;
import org.idastar.store.LimitException;
import org.idastar.store.internal.work.Amounts;

/** Part {@code number}, counting from 1, of a sweep cut into {@code count} parts. */
public record Shard(int number, int count) {
    /** The most parts. */
    public static final int MAX_SHARDS = 100_000;

    /** The sweep uncut. */
    public static final Shard WHOLE = new Shard(1, 1);

    public Shard {
        if (count > MAX_SHARDS) {
            throw new LimitException(
                    Amounts.count(count) + " shards are past the limit of " + Amounts.count(MAX_SHARDS));
        }
        if (number < 1 || number > count) {
            throw new InvalidInputException("there is no shard " + number + " of " + count + ": shards count from 1");
        }
    }

    /** Reads {@code I/N}. */
    public static Shard parse(String text) {
        Matcher parts = Pattern.compile(" *([0-9]{1,9}) */ *([0-9]{1,9}) *").matcher(text);
        if (!parts.matches()) {
            throw new InvalidInputException("expected I/N, such as 3/16, but found '" + text + "'");
        }
        return new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
    }

    public boolean isWhole() {
        return count == 1;
    }

    /** Whether this shard does what is done only once: the predictions, and the nodes above the pieces. */
    public boolean isFirst() {
        return number == 1;
    }

    @Override
    public String toString() {
        return number + "/" + count;
    }

    /** Refuses a merge of {@code count} shards unless none is missing or unfinished. The latter come with their files. */
    public static void requireAll(int count, BitSet missing, SortedMap<Integer, Path> unfinished) {
        List<String> faults = new ArrayList<>();
        if (!missing.isEmpty()) {
            faults.add("missing shards: " + NumberList.format(missing));
        }
        if (!unfinished.isEmpty()) {
            BitSet numbers = new BitSet();
            unfinished.keySet().forEach(numbers::set);
            faults.add("unfinished shards: " + NumberList.format(numbers) + " (" + unfinished.get(unfinished.firstKey())
                    + (unfinished.size() > 1 ? " and others" : "") + "), which resume when their command is run again");
        }
        if (!faults.isEmpty()) {
            throw new InvalidInputException("of " + count + ", " + String.join("; ", faults));
        }
    }
}
