package org.texelscope.problem;

import java.util.Collection;
import java.util.Collections;
import java.util.stream.Collectors;
import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.Locale;
/** Suggests what a misspelt word was meant to be. */
public final class Spelling {
    private static final int MOST_LISTED = 14;
    private static final int LONGEST_COMPARED = 100;

    private Spelling() {}

    /** For example: {@code unknown figure "footprnt". Did you mean "footprint"?} */
    public static String unknown(String kind, String word, Collection<String> known) {
        return "unknown " + kind + " \"" + word + "\". " + advice(word, known);
    }

    public static String advice(String word, Collection<String> known) {
        if (known.isEmpty()) {
            return "There are none here yet: add one first.";
        }
        String typed = word.substring(0, Math.min(word.length(), LONGEST_COMPARED)).toLowerCase(Locale.ROOT);
        String closest = Collections.min(known, Comparator.comparingInt(option -> distance(typed, option)));
        if (isClose(typed, closest)) {
            return "Did you mean \"" + closest + "\"?";
        }
        String some = known.stream().limit(MOST_LISTED).collect(Collectors.joining(", "));
        return "Use one of: " + some + (known.size() > MOST_LISTED ? "…" : ".");
    }

    public static boolean isClose(String typed, String known) {
        return distance(typed, known) <= Math.max(2, Math.min(4, typed.length() / 3));
    }

    /** Levenshtein's edit distance. */
    private static int distance(String from, String to) {
        int[] row = IntStream.rangeClosed(0, to.length()).toArray();
        for (int i = 1; i <= from.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= to.length(); j++) {
                int replaced = diagonal + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[to.length()];
    }
}
