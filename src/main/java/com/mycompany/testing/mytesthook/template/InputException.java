package com.mycompany.testing.mytesthook.template;

import com.mycompany.testing.mytesthook.value.Position;

/** A file or template that cannot be read. The message names the cause and is fit for a user. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Position at;

    public InputException(String message, Position at) {
        super(message, null, false, false);
        this.at = at;
    }

    public Position at() {
        return at;
    }
}
