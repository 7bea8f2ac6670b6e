package com.mycompany.testing.mytesthook;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;

/** Takes any JSON, so that a damaged context reaches the handler and does not break the wrapper. */
public final class CallbackContext {
    private final Object content;

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    CallbackContext(Object content) {
        this.content = content;
    }

    @JsonValue
    Object content() {
        return content;
    }
}
