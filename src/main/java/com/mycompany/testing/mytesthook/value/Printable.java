package com.mycompany.testing.mytesthook.value;

/** Makes text from a template safe to show: short, and with nothing that a terminal or a log would act on. */
public final class Printable {
    /** Long enough for any key ARN that people use. */
    private static final int LONGEST = 160;

    private Printable() {}

    public static String quote(String text) {
        return '"' + brief(text) + '"';
    }

    public static String brief(String text) {
        return escape(cut(text, LONGEST));
    }

    /** At most {@code length} characters, ending in dots if any were dropped. */
    public static String cut(String text, int length) {
        if (text.length() <= length) {
            return text;
        }
        int end = length - 3;
        return text.substring(0, Character.isHighSurrogate(text.charAt(end - 1)) ? end - 1 : end) + "...";
    }

    /** Spells out control, format and separator characters, and those that XML forbids. */
    public static String escape(String text) {
        if (isPlainAscii(text)) {
            return text;
        }
        StringBuilder shown = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
            int c = text.codePointAt(i);
            switch (Character.getType(c)) {
                case Character.CONTROL,
                        Character.FORMAT,
                        Character.LINE_SEPARATOR,
                        Character.PARAGRAPH_SEPARATOR,
                        Character.SURROGATE,
                        Character.UNASSIGNED -> shown.append(String.format("\\u%04x", c));
                default -> shown.appendCodePoint(c);
            }
        }
        return shown.toString();
    }

    private static boolean isPlainAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' || c > '~') {
                return false;
            }
        }
        return true;
    }
}
