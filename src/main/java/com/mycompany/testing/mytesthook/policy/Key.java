package com.mycompany.testing.mytesthook.policy;

/** What KMS says of a key. */
public sealed interface Key {
    record Found(String state, String spec, String usage, boolean awsManaged) implements Key {}

    record Missing() implements Key {}

    record InOtherRegion(String region) implements Key {}

    record Unreadable(Fault fault) implements Key {}
}
