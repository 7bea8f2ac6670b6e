package com.mycompany.testing.mytesthook.value;

import com.mycompany.testing.mytesthook.value.Value.Mapping;
import com.mycompany.testing.mytesthook.value.Value.Sequence;
import com.mycompany.testing.mytesthook.value.Value.Text;
import com.mycompany.testing.mytesthook.value.Value.Unknown;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Questions about values that are text, absent or unknown. */
public final class Scalars {
    private Scalars() {}

    /** The value, or a {@link ShapeException} that calls it {@code what} if it is a list or an object. */
    public static Value require(Value value, String what) {
        if (value instanceof Sequence || value instanceof Mapping) {
            throw ShapeException.expected(what, "text", value);
        }
        return value;
    }

    /** The text, with {@link Glob#GAP} for each part that is unknown. */
    public static String outline(Value value) {
        return value instanceof Unknown unknown
                ? unknown.outline()
                : value.asText().orElse("");
    }

    /** Equal for values that are certain to be equal. Null when nothing is certain to equal this one. */
    public static @Nullable String identity(Value value) {
        if (value instanceof Unknown unknown) {
            return unknown.identity();
        }
        return value instanceof Text known ? known.text().length() + ":" + known.text() : "absent";
    }

    /** Whether the value is present and not blank. */
    public static Truth isSet(Value value) {
        if (value instanceof Unknown unknown) {
            return unknown.set() ? Truth.YES : Truth.MAYBE;
        }
        return Truth.of(!outline(value).isBlank());
    }

    public static Truth same(Value one, Value other) {
        String identity = identity(one);
        if (identity != null && identity.equals(identity(other))) {
            return Truth.YES;
        }
        boolean open = one instanceof Unknown || other instanceof Unknown;
        boolean onlyOneIsSet = Set.of(Truth.YES, Truth.NO).equals(EnumSet.of(isSet(one), isSet(other)));
        return open && !onlyOneIsSet && Glob.overlap(outline(one), outline(other)) ? Truth.MAYBE : Truth.NO;
    }

    /** Joins text and unknowns into one value that keeps what is known of them. */
    public static Value concatenate(List<Value> parts, Position at) {
        StringBuilder outline = new StringBuilder();
        StringBuilder identity = new StringBuilder();
        Unknown first = null;
        boolean identifiable = true;
        boolean set = false;
        for (Value part : parts) {
            if (part instanceof Unknown unknown) {
                first = first == null ? unknown : first;
                identifiable &= unknown.identity() != null;
                identity.append(Glob.GAP).append(unknown.identity()).append(Glob.GAP);
            } else {
                identity.append(outline(part));
            }
            outline.append(outline(part));
            set |= isSet(part) == Truth.YES;
        }
        if (first == null) {
            return new Text(outline.toString(), at);
        }
        if (outline.length() == 1) {
            return first.placedAt(at);
        }
        return new Unknown(first.reason(), outline.toString(), set, identifiable ? identity.toString() : null, at);
    }
}
