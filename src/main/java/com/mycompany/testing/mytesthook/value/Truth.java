package com.mycompany.testing.mytesthook.value;

import java.util.List;

/** Three-valued logic. */
public enum Truth {
    YES,
    NO,
    MAYBE;

    public static Truth of(boolean fact) {
        return fact ? YES : NO;
    }

    public Truth not() {
        return this == MAYBE ? MAYBE : of(this == NO);
    }

    public Truth and(Truth other) {
        if (this == NO || other == NO) {
            return NO;
        }
        return this == other ? this : MAYBE;
    }

    public Truth or(Truth other) {
        return not().and(other.not()).not();
    }

    /** The answer that all cases share, or {@code MAYBE} where they differ. */
    public static Truth across(List<Truth> cases) {
        return cases.stream().distinct().count() == 1 ? cases.get(0) : MAYBE;
    }
}
