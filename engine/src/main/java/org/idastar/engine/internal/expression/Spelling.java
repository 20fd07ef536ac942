package org.idastar.engine.internal.expression;

import java.util.Collection;
import java.util.Comparator;

/** Finds what a mistyped word was meant to be. */
public final class Spelling {
    private Spelling() {}

    /** "; did you mean X?" for the nearest of {@code known}, or nothing if none is near. */
    public static String suggestion(String typed, Collection<String> known) {
        return known.stream()
                .filter(word -> distance(typed, word) <= Math.max(1, word.length() / 3))
                .min(Comparator.comparingInt(word -> distance(typed, word)))
                .map(word -> "; did you mean " + word + "?")
                .orElse("");
    }

    /** The fewest insertions, deletions, changes and swaps of neighbours that turn one word into the other. */
    private static int distance(String from, String to) {
        if (from.length() > 2 * to.length() + 1) {
            return from.length();
        }
        int[][] cost = new int[from.length() + 1][to.length() + 1];
        for (int i = 0; i <= from.length(); i++) {
            for (int j = 0; j <= to.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int change = cost[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1
                        && j > 1
                        && from.charAt(i - 1) == to.charAt(j - 2)
                        && from.charAt(i - 2) == to.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[from.length()][to.length()];
    }
}
