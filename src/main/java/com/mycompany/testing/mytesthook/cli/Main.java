package com.mycompany.testing.mytesthook.cli;

import com.mycompany.testing.mytesthook.value.Printable;
import java.util.Arrays;
import java.util.Objects;
import org.apache.commons.cli.ParseException;

/** The JAR's command line. */
public final class Main {
    private Main() {}

    private static String help() {
        return """
            Usage: mytesthook COMMAND [FLAG]... ARGUMENT...

            Keeps S3 buckets and SQS queues encrypted in CloudFormation.

              check      Judge templates by the hook's rules.
              invoke     Send the hook a request, and print its response.
              --help     Show this help. Each command has its own.
              --version  Show the version.

            %s

            Examples:
              mytesthook check template.yml
              mytesthook invoke examples/create-kms-bucket.json""".formatted(Command.EXIT_STATUS);
    }

    public static void main(String[] arguments) {
        System.exit(run(arguments, Console.system()));
    }

    static int run(String[] arguments, Console console) {
        String command = arguments.length == 0 ? "" : arguments[0];
        try {
            return dispatch(
                    command, Arrays.copyOfRange(arguments, Math.min(1, arguments.length), arguments.length), console);
        } catch (ParseException e) {
            console.err().println("mytesthook: " + Printable.escape(String.valueOf(e.getMessage())));
            console.err()
                    .println("Try 'mytesthook " + (command.matches("check|invoke") ? command + " " : "") + "--help'.");
        } catch (Problem problem) {
            console.err().println(problem.line());
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            // Left to the JVM, this would exit with 1, which means violations.
            console.err().println("mytesthook: could not finish: " + Printable.escape(e.toString()));
        } finally {
            console.out().flush();
            console.err().flush();
        }
        return Console.TROUBLE;
    }

    private static int dispatch(String command, String[] rest, Console console) throws ParseException {
        return switch (command) {
            case "check" -> new CheckCommand().run(rest, console);
            case "invoke" -> new InvokeCommand().run(rest, console);
            case "--help", "-h" -> print(help(), console);
            case "--version" -> print("mytesthook " + version(), console);
            default ->
                throw new ParseException("Give a command, check or invoke"
                        + (command.isEmpty() ? "" : ", not " + Printable.quote(command)));
        };
    }

    private static int print(String text, Console console) {
        console.out().println(text);
        return Console.COMPLIANT;
    }

    static String version() {
        return Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "unpackaged");
    }
}
