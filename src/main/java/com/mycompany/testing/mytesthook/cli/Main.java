package com.mycompany.testing.mytesthook.cli;

import com.mycompany.testing.mytesthook.value.Printable;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** The JAR's command line. Commands are declared in code, since reading annotations would slow every start. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        if (arguments.length > 0 && arguments[0].equals(CheckCommand.NAME)) {
            new Rehearsal().start();
        }
        System.exit(run(arguments, Console.system()));
    }

    static int run(String[] arguments, Console console) {
        try {
            return dispatch(parser().parseArgs(arguments), console);
        } catch (ParameterException e) {
            String command = e.getCommandLine().getCommandSpec().qualifiedName();
            console.err().println(command + ": " + Printable.escape(String.valueOf(e.getMessage())));
            console.err().println("Try '" + command + " --help'.");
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

    private static CommandLine parser() {
        // These converters are found by reflection, and no option needs them.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*,java.nio.*");
        System.setProperty("picocli.disable.closures", "true");
        CommandSpec root = command(
                        "mytesthook",
                        "Keeps S3 buckets and SQS queues encrypted in CloudFormation.",
                        "  mytesthook check template.yml",
                        "  mytesthook invoke examples/create-kms-bucket.json")
                .addOption(OptionSpec.builder("--version")
                        .versionHelp(true)
                        .description("Show the version.")
                        .build())
                .addSubcommand(CheckCommand.NAME, CheckCommand.spec())
                .addSubcommand(InvokeCommand.NAME, InvokeCommand.spec());
        return new CommandLine(root).setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
    }

    private static int dispatch(ParseResult parsed, Console console) {
        ParseResult chosen = parsed.hasSubcommand() && !parsed.isUsageHelpRequested() ? parsed.subcommand() : parsed;
        CommandLine command = chosen.commandSpec().commandLine();
        if (chosen.isUsageHelpRequested()) {
            command.usage(console.out(), console.colour() ? Ansi.ON : Ansi.OFF);
            return Console.COMPLIANT;
        }
        if (parsed.isVersionHelpRequested()) {
            console.out().println("mytesthook " + version());
            return Console.COMPLIANT;
        }
        return switch (command.getCommandName()) {
            case CheckCommand.NAME -> CheckCommand.run(chosen, console);
            case InvokeCommand.NAME -> InvokeCommand.run(chosen, console);
            default -> throw new ParameterException(command, "Give a command: check or invoke.");
        };
    }

    static CommandSpec command(String name, String description, String... examples) {
        CommandSpec spec = CommandSpec.create()
                .name(name)
                .addOption(OptionSpec.builder("-h", "--help")
                        .usageHelp(true)
                        .description("Show this help.")
                        .build());
        spec.usageMessage()
                .description(description)
                .sortOptions(false)
                .abbreviateSynopsis(true)
                .longOptionsMaxWidth(24)
                .footerHeading(
                        "%nExit status: 0 compliant, 1 violations, 2 bad usage or unreadable input.%n%nExamples:%n")
                .footer(examples);
        return spec;
    }

    static String version() {
        return Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "unpackaged");
    }
}
