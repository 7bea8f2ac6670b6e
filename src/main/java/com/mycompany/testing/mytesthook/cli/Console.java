package com.mycompany.testing.mytesthook.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.util.Map;
import java.util.function.BooleanSupplier;

/**
 * What a command has of its surroundings.
 *
 * @param colour whether the output is a terminal that wants colour
 */
record Console(InputStream in, PrintWriter out, PrintWriter err, boolean colour) {
    static final int COMPLIANT = 0;
    static final int VIOLATIONS = 1;
    static final int TROUBLE = 2;

    static Console system() {
        return new Console(
                System.in, writer(System.out), writer(System.err), wantsColour(System.getenv(), Console::isTerminal));
    }

    static boolean wantsColour(Map<String, String> environment, BooleanSupplier terminal) {
        return environment.getOrDefault("NO_COLOR", "").isEmpty()
                && !"dumb".equals(environment.get("TERM"))
                && terminal.getAsBoolean();
    }

    @SuppressWarnings("SystemConsoleNull") // Java 17 has nothing better. Where there is, it is asked too.
    private static boolean isTerminal() {
        java.io.Console console = System.console();
        try {
            return console != null
                    && Boolean.TRUE.equals(
                            java.io.Console.class.getMethod("isTerminal").invoke(console));
        } catch (ReflectiveOperationException beforeJava22) {
            return true;
        }
    }

    private static PrintWriter writer(OutputStream stream) {
        return new PrintWriter(stream, false, UTF_8);
    }
}
