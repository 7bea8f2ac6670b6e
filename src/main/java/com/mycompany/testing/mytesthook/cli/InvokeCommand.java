package com.mycompany.testing.mytesthook.cli;

import com.mycompany.testing.mytesthook.value.Printable;
import java.util.Map;
import java.util.function.Consumer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** The {@code invoke} command's flags. Only running it loads the wrapper. */
final class InvokeCommand {
    static final String NAME = "invoke";

    private InvokeCommand() {}

    static CommandSpec spec() {
        return Main.command(
                        NAME,
                        "Sends a hook request through the real entry point and prints the final response. "
                                + "A request without credentials uses your usual AWS ones, and only if a rule needs AWS.",
                        "  mytesthook invoke examples/create-kms-bucket.json",
                        "  mytesthook invoke --verbose examples/create-bare-queue.json")
                .addPositional(PositionalParamSpec.builder()
                        .paramLabel("REQUEST.json")
                        .index("0")
                        .arity("1")
                        .required(true)
                        .type(String.class)
                        .description("The request, or - for standard input.")
                        .build())
                .addOption(OptionSpec.builder("--verbose")
                        .description("Print the hook's log to standard error.")
                        .build());
    }

    static int run(ParseResult arguments, Console console) {
        Source source = Source.read(arguments.matchedPositionalValue(0, ""), console);
        Consumer<String> log = arguments.hasMatchedOption("--verbose")
                ? line -> console.err().println(Printable.escape(line.strip()))
                : line -> {};
        Map<String, Object> response = Invocation.of(source, log).run();
        Json.print(response, console.out());
        if ("SUCCESS".equals(response.get("hookStatus"))) {
            return Console.COMPLIANT;
        }
        return "NonCompliant".equals(response.get("errorCode")) ? Console.VIOLATIONS : Console.TROUBLE;
    }
}
