package com.mycompany.testing.mytesthook.policy;

import com.mycompany.testing.mytesthook.value.Position;
import java.util.List;

/**
 * The verdict on one resource, or on the minimum for one kind.
 *
 * @param label how messages name it
 */
public record Result(Kind kind, String logicalId, String label, Position at, Status status, List<Finding> findings) {
    public enum Status {
        PASSED,
        FAILED,
        UNDECIDED,
        EXEMPT,
        NOT_CREATED
    }

    /** A finding as a sentence that names the resource. */
    public String message(Finding finding) {
        return label + ": " + finding.problem() + ".";
    }
}
