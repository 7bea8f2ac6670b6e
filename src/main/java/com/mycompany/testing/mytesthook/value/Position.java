package com.mycompany.testing.mytesthook.value;

/** A place in a file, counted from 1. A member of a mapping stands where its key does. */
public record Position(int line, int column) {
    /** The place of a value that came from no file. */
    public static final Position NONE = new Position(0, 0);

    public boolean isKnown() {
        return line > 0;
    }
}
