package com.mycompany.testing.mytesthook.cli;

import com.mycompany.testing.mytesthook.policy.Settings;
import com.mycompany.testing.mytesthook.template.Inputs;
import com.mycompany.testing.mytesthook.value.Position;
import com.mycompany.testing.mytesthook.value.Printable;
import com.mycompany.testing.mytesthook.value.Value;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** The {@code check} command's flags. It loads neither the AWS SDK nor the hook wrapper. */
final class CheckCommand {
    static final String NAME = "check";

    private enum Format {
        TEXT,
        JSON,
        SARIF,
        JUNIT
    }

    private CheckCommand() {}

    static CommandSpec spec() {
        CommandSpec spec = Main.command(
                NAME,
                "Judges CloudFormation templates by the hook's rules. Calls no AWS API.",
                "  mytesthook check template.yml",
                "  mytesthook check --config examples/config/kms-enforced.json cdk.out",
                "  mytesthook check --parameter Env=prod --previous deployed.yml template.yml",
                "  mytesthook check --strict --format sarif infra > findings.sarif");
        return spec.addPositional(PositionalParamSpec.builder()
                        .paramLabel("PATH")
                        .arity("1..*")
                        .required(true)
                        .type(String[].class)
                        .description("A template, a folder to search for templates, or - for standard input.")
                        .build())
                .addOption(option(
                                "--config",
                                "FILE",
                                "The document given to set-type-configuration, or just its Properties.")
                        .build())
                .addOption(option(
                                "--parameter",
                                "Key=Value",
                                "A parameter's value. Repeatable, and wins over --parameters.")
                        .type(String[].class)
                        .build())
                .addOption(option(
                                "--parameters",
                                "FILE",
                                "Parameter values: an AWS CLI list, a CodePipeline configuration or a flat map.")
                        .build())
                .addOption(option("--previous", "FILE", "The deployed template, to judge an update.")
                        .build())
                .addOption(option("--stack-name", "NAME", "The value of AWS::StackName, also used for exemptions.")
                        .build())
                .addOption(option("--region", "REGION", "The value of AWS::Region.")
                        .build())
                .addOption(option("--account", "ID", "The value of AWS::AccountId.")
                        .build())
                .addOption(OptionSpec.builder("--strict")
                        .description("Exit 1 if anything is undecided.")
                        .build())
                .addOption(option("--format", "FORMAT", "text (the default), json, sarif or junit.")
                        .type(Format.class)
                        .build());
    }

    private static OptionSpec.Builder option(String name, String label, String description) {
        return OptionSpec.builder(name).paramLabel(label).type(String.class).description(description);
    }

    static int run(ParseResult arguments, Console console) {
        Report report = new Report(arguments.matchedOptionValue("--strict", false));
        try {
            Settings settings = text(arguments, "--config")
                    .map(file -> Source.read(file, console).parse(ConfigurationFile::read))
                    .orElseGet(() -> Settings.from(Value.of(null)));
            Map<String, Value> parameters = parameters(arguments, console);
            String stackName = shaped(arguments, "--stack-name", "[A-Za-z][-A-Za-z0-9]*", "a stack name");
            Inputs inputs = new Inputs(parameters, true)
                    .inStack(
                            stackName,
                            shaped(arguments, "--region", "[a-z]+(-[a-z]+)+-\\d+", "a Region such as eu-west-1"),
                            shaped(arguments, "--account", "\\d{12}", "twelve digits"));
            Checker checker = new Checker(
                    settings,
                    inputs,
                    text(arguments, "--previous")
                            .map(file -> Source.read(file, console))
                            .orElse(null),
                    report);
            checker.check(List.of(arguments.matchedPositionalValue(0, new String[0])), console);
        } catch (Problem problem) {
            report.problems.add(problem);
        }
        Format format = arguments.matchedOptionValue("--format", Format.TEXT);
        switch (format) {
            case TEXT -> new TextFormat(console).write(report);
            case JSON -> JsonFormat.write(report, console.out());
            case SARIF -> SarifFormat.write(report, console.out());
            case JUNIT -> JunitFormat.write(report, console.out());
        }
        if (format != Format.TEXT) {
            // The report usually goes to a file, and the log should still say why the run failed.
            report.problems.forEach(problem -> console.err().println(problem.line()));
        }
        return report.exitStatus();
    }

    private static Map<String, Value> parameters(ParseResult arguments, Console console) {
        Map<String, Value> values = new LinkedHashMap<>();
        text(arguments, "--parameters")
                .ifPresent(file -> values.putAll(Source.read(file, console).parse(ParameterFile::read)));
        return Problem.blame("--parameter", () -> {
            for (String pair : arguments.matchedOptionValue("--parameter", new String[0])) {
                ParameterFile.addPair(values, pair, Position.NONE);
            }
            return values;
        });
    }

    private static @Nullable String shaped(ParseResult arguments, String option, String regex, String shape) {
        Optional<String> value = text(arguments, option);
        if (value.isPresent() && !value.get().matches(regex)) {
            throw new Problem(option, "must be " + shape + ", but is " + Printable.quote(value.get()), Position.NONE);
        }
        return value.orElse(null);
    }

    private static Optional<String> text(ParseResult arguments, String option) {
        return Optional.ofNullable(arguments.matchedOption(option)).map(OptionSpec::getValue);
    }
}
