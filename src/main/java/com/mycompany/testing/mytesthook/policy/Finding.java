package com.mycompany.testing.mytesthook.policy;

import com.mycompany.testing.mytesthook.value.Position;
import com.mycompany.testing.mytesthook.value.Scalars;
import com.mycompany.testing.mytesthook.value.Truth;
import com.mycompany.testing.mytesthook.value.Value;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What one rule has to say about one resource.
 *
 * @param problem what was found, as a clause without the resource's name
 * @param found identifies the offending value, so that an update can tell what was already so
 * @param fault the error that kept the rule from an answer
 */
public record Finding(
        Rule rule,
        Status status,
        String problem,
        Fix fix,
        Position at,
        @Nullable String found,
        @Nullable Fault fault) {

    public enum Status {
        FAILED,
        UNDECIDED,
        /** Exempt, or already so before the update. */
        SKIPPED
    }

    /**
     * What to change.
     *
     * @param advice whole sentences
     * @param yaml lines to paste, or nothing
     */
    public record Fix(String advice, String yaml) {}

    /** A finding that is certain, possible or absent, as {@code broken} says. */
    static Optional<Finding> when(Truth broken, Rule rule, String problem, String doubt, Fix fix, Position at) {
        return switch (broken) {
            case YES -> Optional.of(of(rule, Status.FAILED, problem, fix, at));
            case MAYBE -> Optional.of(of(rule, Status.UNDECIDED, doubt, fix, at));
            case NO -> Optional.empty();
        };
    }

    static Finding of(Rule rule, Status status, String problem, Fix fix, Position at) {
        return new Finding(rule, status, problem, fix, at, "", null);
    }

    /** Ties the finding to a value: with another value it is another finding. */
    Finding about(Value value) {
        return new Finding(rule, status, problem, fix, at, Scalars.identity(value), fault);
    }

    /** Ties the finding to the first unknown one of these, which is what leaves it undecided. */
    Finding aboutUnknown(Property... properties) {
        return Arrays.stream(properties)
                .filter(Property::isUnknown)
                .findFirst()
                .map(unknown -> about(unknown.value()))
                .orElse(this);
    }

    Finding causedBy(Fault cause) {
        return new Finding(rule, status, problem, fix, at, found, cause);
    }

    /** The same finding with another status, and a remark that says why. */
    Finding as(Status changed, String remark) {
        return new Finding(
                rule, changed, problem + " (" + remark + ")", fix, at, found, changed == Status.SKIPPED ? null : fault);
    }

    public boolean failed() {
        return status == Status.FAILED;
    }
}
