package com.mycompany.testing.mytesthook.value;

/** A value of the wrong shape. The message names it and is fit for a user. */
public final class ShapeException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Position at;

    public ShapeException(String message, Position at) {
        super(message, null, false, false);
        this.at = at;
    }

    public static ShapeException expected(String path, String shape, Value found) {
        return new ShapeException(path + " must be " + shape + ", but is " + found.describe(), found.at());
    }

    public Position at() {
        return at;
    }
}
