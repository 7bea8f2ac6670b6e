package com.mycompany.testing.mytesthook.policy;

/** A question that the account could not answer. The message is a clause fit for a user. */
public final class Fault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public enum Reason {
        DENIED,
        NO_CREDENTIALS,
        REJECTED,
        THROTTLED,
        SERVICE_ERROR,
        NETWORK,
        OUT_OF_TIME
    }

    private final Reason reason;

    public Fault(Reason reason, String message) {
        super(message, null, false, false);
        this.reason = reason;
    }

    public Reason reason() {
        return reason;
    }

    /** Whether asking again may give an answer. */
    public boolean isTransient() {
        return switch (reason) {
            case DENIED, NO_CREDENTIALS, REJECTED -> false;
            case THROTTLED, SERVICE_ERROR, NETWORK, OUT_OF_TIME -> true;
        };
    }
}
