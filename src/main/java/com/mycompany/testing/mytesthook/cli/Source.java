package com.mycompany.testing.mytesthook.cli;

import com.mycompany.testing.mytesthook.template.Documents;
import com.mycompany.testing.mytesthook.value.Position;
import com.mycompany.testing.mytesthook.value.Value;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.function.Function;

/** The text of a file, under the name that reports give it. */
record Source(String name, String text) {
    static final String STANDARD_INPUT = "-";

    static Source read(String argument, Console console) {
        String name = argument.equals(STANDARD_INPUT) ? "<stdin>" : argument;
        try {
            byte[] bytes = argument.equals(STANDARD_INPUT) ? Documents.read(console.in()) : bytes(path(argument));
            return Problem.blame(name, () -> new Source(name, Documents.decode(bytes)));
        } catch (IOException e) {
            throw Problem.of(name, e);
        }
    }

    /** The AWS CLI's {@code file://} prefix is accepted, since people copy arguments from it. */
    static Path path(String argument) {
        try {
            return Path.of(argument.startsWith("file://") ? argument.substring("file://".length()) : argument);
        } catch (InvalidPathException e) {
            throw new Problem(argument, "not a usable path; a name outside ASCII needs a UTF-8 locale", Position.NONE);
        }
    }

    static byte[] bytes(Path path) throws IOException {
        try (InputStream in = Files.newInputStream(path)) {
            return Documents.read(in);
        }
    }

    /** Parses the text and interprets it, blaming this file for what goes wrong in either. */
    <T> T parse(Function<Value, T> interpret) {
        return Problem.blame(name, () -> interpret.apply(Documents.parse(text)));
    }
}
