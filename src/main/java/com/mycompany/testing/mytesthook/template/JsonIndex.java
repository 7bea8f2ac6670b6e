package com.mycompany.testing.mytesthook.template;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.mycompany.testing.mytesthook.value.Position;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Where each key and value of a JSON text is, from one pass that builds nothing else. Tokens are numbered in the order
 * written, so what an object or a list holds comes right after it.
 *
 * <p>It takes only strict JSON that is within the limits. Slips and errors are left to {@link JsonReader}.
 */
final class JsonIndex {
    private static final Pattern WORD =
            Pattern.compile("true|false|null|-?(?:0|[1-9]\\d{0,99}+)(?:\\.\\d{1,99}+)?(?:[eE][-+]?\\d{1,9}+)?");

    /** Any but that of a surrogate, which Jackson wants to see paired. */
    private static final Pattern ESCAPE = Pattern.compile("\\\\(?:[\"\\\\/bfnrt]|u(?![dD][89a-fA-F])\\p{XDigit}{4})");

    /** Well below the length at which Jackson refuses a key. */
    private static final int LONGEST_KEY = 1000;

    private static final int END_OF_TEXT = -1;

    // The fields of a token's row.
    private static final int START = 0;
    private static final int END = 1;
    private static final int LINE = 2;
    private static final int COLUMN = 3;
    private static final int NEXT = 4;
    private static final int FIELDS = 5;

    /** A byte for each character, since an array is much quicker than a string until the JIT has caught up. */
    private final byte[] text;

    private final Matcher matcher;
    private int[] rows;
    private int tokens;
    private int at;
    private int line = 1;
    private int lineStart;

    private JsonIndex(String source) {
        text = source.getBytes(ISO_8859_1);
        matcher = WORD.matcher(source);
        rows = new int[Math.min(text.length / 3, Limit.VALUES.most())];
    }

    /** Null for a text that it does not take. */
    static @Nullable JsonIndex of(String source) {
        JsonIndex index = new JsonIndex(source);
        // A surrogate pair becomes one byte, which would shift all that follows.
        boolean aligned = index.text.length == source.length();
        return aligned && index.token(0) && index.peek() == END_OF_TEXT ? index : null;
    }

    int start(int token) {
        return rows[token * FIELDS + START];
    }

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

    private boolean token(int depth) {
        if (depth > Limit.NESTING.most() || tokens == Limit.VALUES.most()) {
            return false;
        }
        int first = peek();
        int row = tokens++ * FIELDS;
        if (row + FIELDS > rows.length) {
            rows = Arrays.copyOf(rows, 2 * (row + FIELDS));
        }
        rows[row + START] = at;
        rows[row + LINE] = line;
        rows[row + COLUMN] = at - lineStart + 1;
        boolean sound = switch (first) {
            case '"' -> string();
            case '{' -> contents('}', depth + 1);
            case '[' -> contents(']', depth + 1);
            default -> matches(WORD);
        };
        rows[row + END] = at;
        rows[row + NEXT] = tokens;
        return sound;
    }

    private boolean contents(char close, int depth) {
        at++;
        if (skip(close)) {
            return true;
        }
        do {
            if ((close == '}' && !key(depth)) || !token(depth)) {
                return false;
            }
        } while (skip(','));
        return skip(close);
    }

    private boolean key(int depth) {
        return peek() == '"' && token(depth) && at - start(tokens - 1) <= LONGEST_KEY && skip(':');
    }

    private boolean string() {
        for (int i = at + 1; i < text.length; i++) {
            int character = text[i] & 0xFF;
            if (character == '"') {
                at = i + 1;
                return true;
            }
            if (character == '\\') {
                at = i;
                if (!matches(ESCAPE)) {
                    return false;
                }
                i = at - 1;
            } else if (character < ' ') {
                return false;
            }
        }
        return false;
    }

    private boolean matches(Pattern pattern) {
        boolean found = matcher.usePattern(pattern).region(at, text.length).lookingAt();
        at = found ? matcher.end() : at;
        return found;
    }

    private boolean skip(char wanted) {
        boolean found = peek() == wanted;
        at += found ? 1 : 0;
        return found;
    }

    /** Passes over white space, and gives the character after it. */
    private int peek() {
        for (; at < text.length; at++) {
            int character = text[at] & 0xFF;
            if (character == '\n') {
                line++;
                lineStart = at + 1;
            } else if (character != ' ' && character != '\t') {
                return character;
            }
        }
        return END_OF_TEXT;
    }
}
