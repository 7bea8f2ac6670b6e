package com.mycompany.testing.mytesthook.policy;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The server-side encryption algorithms, weakest first. */
public enum Algorithm {
    AES256("AES256"),
    KMS("aws:kms"),
    DSSE("aws:kms:dsse");

    private final String id;

    Algorithm(String id) {
        this.id = id;
    }

    public static Optional<Algorithm> named(String id) {
        return Arrays.stream(values())
                .filter(algorithm -> algorithm.id.equals(id))
                .findFirst();
    }

    static String anyOf(Set<Algorithm> algorithms) {
        return algorithms.stream().sorted().map(Algorithm::toString).collect(Collectors.joining(" or "));
    }

    @Override
    public String toString() {
        return id;
    }
}
