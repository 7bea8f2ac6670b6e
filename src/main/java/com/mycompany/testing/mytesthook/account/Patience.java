package com.mycompany.testing.mytesthook.account;

import java.time.Duration;
import java.util.Collections;
import java.util.List;

/**
 * How long to wait for AWS.
 *
 * @param budget for all the calls of one invocation
 * @param silence after which a call that does not answer is tried again
 * @param backoff before the first retry. It doubles for each later one.
 */
public record Patience(Duration budget, Duration silence, Duration backoff) {
    /** CloudFormation allows 30 s. The rest is for the wrapper, which decrypts, downloads, logs and reports metrics. */
    public static final Patience STANDARD =
            new Patience(Duration.ofSeconds(22), Duration.ofSeconds(4), Duration.ofMillis(50));

    /** What is left once some time has gone. A quarter always is, so that each invocation gets somewhere. */
    public Patience less(Duration spent) {
        return new Patience(Collections.max(List.of(budget.minus(spent), budget.dividedBy(4))), silence, backoff);
    }
}
