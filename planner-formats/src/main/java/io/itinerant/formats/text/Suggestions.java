package io.itinerant.formats.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Finds the name that a misspelt one was meant to be. */
public final class Suggestions {
    private static final int MAX_NAME_LENGTH = 64;

    private Suggestions() {}

    /** The end of a message about an unknown name: the nearest known one, or else all of them. */
    public static String hint(String unknown, Collection<String> known) {
        return nearest(unknown, known)
                .map(name -> "did you mean \"" + name + "\"?")
                .orElseGet(() -> "expected one of " + String.join(", ", known));
    }

    private static Optional<String> nearest(String unknown, Collection<String> known) {
        String typed = plain(unknown);
        if (typed.length() > MAX_NAME_LENGTH) {
            return Optional.empty();
        }
        return known.stream()
                .filter(name -> resemble(typed, plain(name)))
                .min(Comparator.comparingInt(name -> edits(typed, plain(name))));
    }

    private static boolean resemble(String typed, String name) {
        boolean partOf =
                Math.min(typed.length(), name.length()) >= 3 && (name.contains(typed) || typed.startsWith(name));
        return partOf || edits(typed, name) <= Math.max(1, name.length() / 3);
    }

    private static String plain(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[-_ ]", "");
    }

    /** Insertions, deletions, substitutions and swaps of neighbours. */
    private static int edits(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int substitute = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(substitute, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
