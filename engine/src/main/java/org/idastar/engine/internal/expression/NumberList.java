package org.idastar.engine.internal.expression;

import java.util.BitSet;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.idastar.store.InvalidInputException;

/** Sets of small numbers as expressions write them: {@code 1-4,7,9}. */
public final class NumberList {
    private static final Pattern ITEM = Pattern.compile("(\\d{1,9})(?:-(\\d{1,9}))?");

    private NumberList() {}

    /** The numbers in {@code text}, each of which must be a {@code noun} from {@code min} to {@code max}, named once. */
    public static BitSet parse(String text, String noun, int min, int max) {
        BitSet numbers = new BitSet();
        for (String item : text.split(",", -1)) {
            Matcher range = ITEM.matcher(item);
            if (!range.matches()) {
                throw new InvalidInputException("expected " + noun + "s such as 1-4,7 but found "
                        + (item.isEmpty() ? "nothing" : "'" + item + "'"));
            }
            int first = Integer.parseInt(range.group(1));
            int last = range.group(2) == null ? first : Integer.parseInt(range.group(2));
            if (first > last) {
                throw new InvalidInputException("the range " + item + " runs backward");
            }
            if (first < min || last > max) {
                throw new InvalidInputException("there is no " + noun + " " + (first < min ? first : last) + ": " + noun
                        + "s run from " + min + " to " + max);
            }
            int repeated = numbers.nextSetBit(first);
            if (repeated >= 0 && repeated <= last) {
                throw new InvalidInputException(noun + " " + repeated + " is named twice");
            }
            numbers.set(first, last + 1);
        }
        return numbers;
    }

    /** The one spelling of a set: rising, with runs of three or more as ranges. */
    public static String format(BitSet numbers) {
        StringJoiner text = new StringJoiner(",");
        for (int first = numbers.nextSetBit(0); first >= 0; ) {
            int end = numbers.nextClearBit(first);
            int last = end - first >= 3 ? end - 1 : first;
            text.add(last == first ? Integer.toString(first) : first + "-" + last);
            first = numbers.nextSetBit(last + 1);
        }
        return text.toString();
    }
}
