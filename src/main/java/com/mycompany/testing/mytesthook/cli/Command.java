package com.mycompany.testing.mytesthook.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.DefaultParser;
import org.apache.commons.cli.Option;
import org.apache.commons.cli.Options;
import org.apache.commons.cli.ParseException;

/** A command with its flags and help. It uses Commons CLI, since loading picocli is a fifth of the time of a check. */
abstract class Command {
    static final String EXIT_STATUS = "Exit status: 0 compliant, 1 violations, 2 bad usage or unreadable input.";

    private final Options flags = new Options();
    private final String synopsis;
    private final String description;
    private final List<String> examples;

    Command(String synopsis, String description, List<String> examples) {
        this.synopsis = synopsis;
        this.description = description;
        this.examples = examples;
        flags.addOption("h", "help", false, "Show this help.");
    }

    abstract int run(CommandLine arguments, Console console) throws ParseException;

    /** Declares a flag, which takes a value unless its label is empty. */
    final void flag(String name, String label, String meaning) {
        flags.addOption(Option.builder()
                .longOpt(name)
                .hasArg(!label.isEmpty())
                .argName(label)
                .desc(meaning)
                .get());
    }

    final int run(String[] words, Console console) throws ParseException {
        // An abbreviation would stop working when a similar flag is added, and a value is taken as the shell gave it.
        CommandLine arguments = DefaultParser.builder()
                .setAllowPartialMatching(false)
                .setStripLeadingAndTrailingQuotes(false)
                .get()
                .parse(flags, words);
        if (!arguments.hasOption("help")) {
            return run(arguments, console);
        }
        PrintWriter out = console.out();
        out.printf("Usage: mytesthook %s%n%n%s%n%n", synopsis, description);
        for (Option flag : flags.getOptions()) {
            out.printf(
                    "  --%-20s %s%n",
                    flag.getLongOpt() + (flag.hasArg() ? " " + flag.getArgName() : ""), flag.getDescription());
        }
        out.printf("%n%s%n%nExamples:%n", EXIT_STATUS);
        examples.forEach(example -> out.println("  mytesthook " + example));
        return Console.COMPLIANT;
    }

    /** The value of a flag that may be given once. */
    static Optional<String> value(CommandLine arguments, String flag) throws ParseException {
        String[] values = arguments.getOptionValues(flag);
        if (values != null && values.length > 1) {
            throw new ParseException("--" + flag + " may be given only once");
        }
        return Optional.ofNullable(arguments.getOptionValue(flag));
    }
}
