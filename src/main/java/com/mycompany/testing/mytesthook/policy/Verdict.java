package com.mycompany.testing.mytesthook.policy;

import java.util.List;

/**
 * The answer to an operation.
 *
 * @param faults whole sentences about what could not be found out. With any, the operation has not passed.
 */
public record Verdict(List<Result> results, List<Fault> faults) {
    public boolean refused() {
        return results.stream().anyMatch(result -> result.status() == Result.Status.FAILED);
    }
}
