package com.mycompany.testing.mytesthook.value;

import java.util.List;

/** A pattern that knows {@code *} and {@code ?} only, and can be matched against partly known text. */
public record Glob(String pattern) {
    /** Stands for an unknown run of characters. It is a Unicode noncharacter, so no real name holds it. */
    public static final char GAP = '\uFFFF';

    /** Says YES or NO only if that holds however the gaps in the text are filled. */
    public Truth matches(String outline) {
        if (match(outline, false)) {
            return Truth.YES;
        }
        return outline.indexOf(GAP) >= 0 && match(outline, true) ? Truth.MAYBE : Truth.NO;
    }

    public static Truth anyMatches(List<Glob> globs, String outline) {
        return globs.stream().map(glob -> glob.matches(outline)).reduce(Truth.NO, Truth::or);
    }

    /** Whether two partly known texts could be equal, going by their known beginnings and ends. */
    static boolean overlap(String one, String other) {
        return agreeUntilGap(one, other) && agreeUntilGap(reverse(one), reverse(other));
    }

    private static boolean agreeUntilGap(String one, String other) {
        for (int i = 0; ; i++) {
            int left = i < one.length() ? one.charAt(i) : -1;
            int right = i < other.length() ? other.charAt(i) : -1;
            if (left == GAP || right == GAP || (left == -1 && right == -1)) {
                return true;
            }
            if (left != right) {
                return false;
            }
        }
    }

    private static String reverse(String text) {
        return new StringBuilder(text).reverse().toString();
    }

    /** Tracks every prefix of the pattern that the text so far can match, so no pattern backtracks. */
    private boolean match(String outline, boolean fillGaps) {
        boolean[] reached = new boolean[pattern.length() + 1];
        reached[0] = true;
        for (int p = 0; p < pattern.length() && pattern.charAt(p) == '*'; p++) {
            reached[p + 1] = true;
        }
        for (int t = 0; t < outline.length(); t++) {
            char found = outline.charAt(t);
            boolean fills = fillGaps && found == GAP;
            boolean[] next = new boolean[reached.length];
            next[0] = fills && reached[0];
            for (int p = 0; p < pattern.length(); p++) {
                char wanted = pattern.charAt(p);
                next[p + 1] = (wanted == '*' || fills)
                        ? next[p] || reached[p + 1]
                        : reached[p] && found != GAP && (wanted == '?' || wanted == found);
            }
            reached = next;
        }
        return reached[pattern.length()];
    }
}
