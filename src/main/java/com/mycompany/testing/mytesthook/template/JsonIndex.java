package com.mycompany.testing.mytesthook.template;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.mycompany.testing.mytesthook.value.Position;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/**
 * Where each key and value of a JSON text is, from one pass that builds nothing else. Tokens are numbered in the order
 * written, so what an object or a list holds comes right after it.
 *
 * <p>It takes only plain, strict JSON that is within the limits. The rest, and every error, is left to {@link JsonReader}.
 *
 * <p>It has no recursion and no regular expression, since the JIT took longer to compile those than a whole check lasts.
 */
final class JsonIndex {
    private enum Expected {
        KEY,
        COLON,
        VALUE,
        COMMA
    }

    /** For keys and numbers. Jackson refuses those that are far longer. */
    private static final int LONGEST = 500;

    private static final int END_OF_TEXT = -1;

    // The fields of a token's row.
    private static final int START = 0;
    private static final int END = 1;
    private static final int LINE = 2;
    private static final int COLUMN = 3;
    private static final int NEXT = 4;
    private static final int FIELDS = 5;

    private final String source;

    /** A byte for each character, since an array is much quicker than a string until the JIT has caught up. */
    private final byte[] text;

    private final BitSet escaped = new BitSet();
    private int[] rows;
    private int tokens;

    private int at;
    private int line = 1;
    private int lineStart;
    private Expected expected = Expected.VALUE;

    /** The objects and lists that have not been closed, outermost first. */
    private final int[] open = new int[Limit.NESTING.most()];

    private int depth;
    private boolean inObject;

    private JsonIndex(String source) {
        this.source = source;
        text = source.getBytes(ISO_8859_1);
        rows = new int[Math.min(text.length / 3, Limit.VALUES.most())];
    }

    /** Null for a text that it does not take. */
    static @Nullable JsonIndex of(String source) {
        JsonIndex index = new JsonIndex(source);
        // A surrogate pair becomes one byte, which would shift all that follows.
        return index.text.length == source.length() && index.scan() ? index : null;
    }

    int start(int token) {
        return rows[token * FIELDS + START];
    }

    /** Of a string or a word. */
    int end(int token) {
        return rows[token * FIELDS + END];
    }

    Position position(int token) {
        return new Position(rows[token * FIELDS + LINE], rows[token * FIELDS + COLUMN]);
    }

    /** The token after this one and all that it holds. */
    int next(int token) {
        return rows[token * FIELDS + NEXT];
    }

    boolean hasEscapes(int token) {
        return escaped.get(token);
    }

    private boolean scan() {
        do {
            if (!step(peek())) {
                return false;
            }
        } while (depth > 0);
        return peek() == END_OF_TEXT && tokens <= Limit.VALUES.most();
    }

    private boolean step(int character) {
        if (character == '}' || character == ']') {
            return close(character);
        }
        if (expected == Expected.COMMA || expected == Expected.COLON) {
            boolean comma = expected == Expected.COMMA;
            expected = comma && inObject ? Expected.KEY : Expected.VALUE;
            at++;
            return character == (comma ? ',' : ':');
        }
        return token(character);
    }

    private boolean token(int first) {
        int row = tokens++ * FIELDS;
        if (row + FIELDS > rows.length) {
            if (tokens > Limit.VALUES.most()) {
                return false;
            }
            rows = Arrays.copyOf(rows, 2 * (row + FIELDS));
        }
        int start = at;
        rows[row + START] = start;
        rows[row + LINE] = line;
        rows[row + COLUMN] = start - lineStart + 1;
        rows[row + NEXT] = tokens;
        boolean key = expected == Expected.KEY;
        expected = key ? Expected.COLON : Expected.COMMA;
        boolean sound = switch (first) {
            case '"' -> string() && (!key || at - start <= LONGEST);
            case '{', '[' -> !key && open(first);
            default -> !key && word() && at - start <= LONGEST;
        };
        rows[row + END] = at;
        return sound;
    }

    private boolean open(int bracket) {
        if (depth == open.length) {
            return false;
        }
        open[depth++] = tokens - 1;
        inObject = bracket == '{';
        expected = inObject ? Expected.KEY : Expected.VALUE;
        at++;
        return true;
    }

    private boolean close(int bracket) {
        if (depth == 0 || inObject != (bracket == '}')) {
            return false;
        }
        int token = open[--depth];
        boolean sound = expected == Expected.COMMA || token == tokens - 1;
        rows[token * FIELDS + NEXT] = tokens;
        inObject = depth > 0 && text[start(open[depth - 1])] == '{';
        expected = Expected.COMMA;
        at++;
        return sound;
    }

    private boolean string() {
        for (int i = at + 1; i < text.length; i++) {
            int character = text[i] & 0xFF;
            if (character == '"') {
                at = i + 1;
                return true;
            }
            if (character < ' ' || (character == '\\' && !escape(++i))) {
                return false;
            }
        }
        return false;
    }

    /** Takes any escape but that of a surrogate, which Jackson wants to see paired. */
    private boolean escape(int letter) {
        escaped.set(tokens - 1);
        if (charAt(letter) != 'u') {
            return "\"\\/bfnrt".indexOf(charAt(letter)) >= 0;
        }
        for (int i = letter + 1; i <= letter + 4; i++) {
            if (!HexFormat.isHexDigit(charAt(i))) {
                return false;
            }
        }
        return !Character.isSurrogate((char) HexFormat.fromHexDigits(source, letter + 1, letter + 5));
    }

    /** True, false, null, or a number with no exponent and no leading zero. */
    private boolean word() {
        int first = charAt(at);
        if (first >= 'a') {
            String word = first == 't' ? "true" : first == 'f' ? "false" : "null";
            at += word.length();
            return source.startsWith(word, at - word.length());
        }
        int whole = first == '-' ? at + 1 : at;
        if (!digits(whole) || (text[whole] == '0' && at > whole + 1)) {
            return false;
        }
        return charAt(at) != '.' || digits(at + 1);
    }

    private boolean digits(int from) {
        at = from;
        while (charAt(at) >= '0' && charAt(at) <= '9') {
            at++;
        }
        return at > from;
    }

    private int charAt(int offset) {
        return offset < text.length ? text[offset] & 0xFF : END_OF_TEXT;
    }

    /** Passes over white space, and gives the character after it. */
    private int peek() {
        for (int i = at; i < text.length; i++) {
            int character = text[i] & 0xFF;
            if (character == ' ' || character == '\t') {
                continue;
            }
            if (character != '\n') {
                at = i;
                return character;
            }
            line++;
            lineStart = i + 1;
        }
        at = text.length;
        return END_OF_TEXT;
    }
}
