package com.mycompany.testing.mytesthook.hook;

import com.mycompany.testing.mytesthook.template.InputException;
import com.mycompany.testing.mytesthook.value.Position;
import software.amazon.cloudformation.proxy.HandlerErrorCode;

/** A request that cannot be judged. The message is a whole sentence fit for a user. */
public final class RequestException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final HandlerErrorCode code;

    RequestException(HandlerErrorCode code, String message) {
        super(message, null, false, false);
        this.code = code;
    }

    static RequestException invalid(String message) {
        return new RequestException(HandlerErrorCode.InvalidRequest, message);
    }

    /** A template that does not parse or breaks a limit. */
    public static RequestException unreadable(String what, InputException cause) {
        Position at = cause.at();
        return invalid("The " + what + " cannot be checked"
                + (at.isKnown() ? " (line " + at.line() + ", column " + at.column() + ")" : "") + ": "
                + cause.getMessage() + ".");
    }

    HandlerErrorCode code() {
        return code;
    }
}
