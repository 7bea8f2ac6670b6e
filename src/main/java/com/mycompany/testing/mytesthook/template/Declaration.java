package com.mycompany.testing.mytesthook.template;

import com.mycompany.testing.mytesthook.value.Position;
import com.mycompany.testing.mytesthook.value.Value;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A resource that a template declares or implies.
 *
 * @param body the resource, or the one that implies it
 */
record Declaration(
        String type,
        String logicalId,
        Position at,
        Scoped body,
        @Nullable Implied implied) {
    /**
     * @param origin what implies the resource, and what to write instead
     * @param test whether it is implied, given an evaluator and the evaluated resource that may imply it
     */
    record Implied(String origin, BiPredicate<Evaluator, Value> test) {}
}
