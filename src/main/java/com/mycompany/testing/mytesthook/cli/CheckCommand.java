package com.mycompany.testing.mytesthook.cli;

import com.mycompany.testing.mytesthook.policy.Settings;
import com.mycompany.testing.mytesthook.template.Inputs;
import com.mycompany.testing.mytesthook.value.Position;
import com.mycompany.testing.mytesthook.value.Printable;
import com.mycompany.testing.mytesthook.value.ShapeException;
import com.mycompany.testing.mytesthook.value.Value;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.ParseException;
import org.jspecify.annotations.Nullable;

/** The {@code check} command's flags. It loads neither the AWS SDK nor the hook wrapper. */
final class CheckCommand extends Command {
    CheckCommand() {
        super(
                "check [FLAG]... PATH...",
                """
                Judges CloudFormation templates by the hook's rules. Calls no AWS API.
                A PATH is a template, a folder to search, or - for standard input.""",
                List.of(
                        "check template.yml",
                        "check --config examples/config/kms-enforced.json cdk.out",
                        "check --parameter Env=prod --previous deployed.yml template.yml",
                        "check --strict --format sarif infra > findings.sarif"));
        flag("config", "FILE", "The hook's type configuration, or just its Properties.");
        flag("parameter", "Key=Value", "A parameter. Repeatable, and wins over --parameters.");
        flag("parameters", "FILE", "An AWS CLI list, a CodePipeline file or a flat map.");
        flag("previous", "FILE", "The deployed template, to judge an update.");
        flag("stack-name", "NAME", "The value of AWS::StackName, also for exemptions.");
        flag("region", "REGION", "The value of AWS::Region.");
        flag("account", "ID", "The value of AWS::AccountId.");
        flag("strict", "", "Exit 1 if anything is undecided.");
        flag("format", "FORMAT", "text (the default), json, sarif or junit.");
    }

    @Override
    int run(CommandLine arguments, Console console) throws ParseException {
        if (arguments.getArgList().isEmpty()) {
            throw new ParseException("Give a PATH to check");
        }
        String format = Objects.requireNonNullElse(
                shaped(arguments, "format", "text|json|sarif|junit", "text, json, sarif or junit"), "text");
        Report report = new Report(arguments.hasOption("strict"));
        try {
            checker(arguments, console, report).check(arguments.getArgList(), console);
        } catch (Problem problem) {
            report.problems.add(problem);
        }
        switch (format) {
            case "json" -> JsonFormat.write(report, console.out());
            case "sarif" -> SarifFormat.write(report, console.out());
            case "junit" -> JunitFormat.write(report, console.out());
            default -> new TextFormat(console).write(report);
        }
        if (!format.equals("text")) {
            // The report usually goes to a file, and the log should still say why the run failed.
            report.problems.forEach(problem -> console.err().println(problem.line()));
        }
        return report.exitStatus();
    }

    private static Checker checker(CommandLine arguments, Console console, Report report) throws ParseException {
        Source config = file(arguments, "config", console);
        Inputs inputs = new Inputs(parameters(arguments, console), true)
                .inStack(
                        shaped(arguments, "stack-name", "[A-Za-z][-A-Za-z0-9]*", "a stack name"),
                        shaped(arguments, "region", "[a-z]+(-[a-z]+)+-\\d+", "a Region such as eu-west-1"),
                        shaped(arguments, "account", "\\d{12}", "twelve digits"));
        return new Checker(
                config == null ? Settings.from(Value.of(null)) : config.parse(ConfigurationFile::read),
                inputs,
                file(arguments, "previous", console),
                report);
    }

    private static Map<String, Value> parameters(CommandLine arguments, Console console) throws ParseException {
        Source file = file(arguments, "parameters", console);
        Map<String, Value> values = file == null ? new HashMap<>() : file.parse(ParameterFile::read);
        try {
            for (String pair : Objects.requireNonNullElse(arguments.getOptionValues("parameter"), new String[0])) {
                ParameterFile.addPair(values, pair, Position.NONE);
            }
        } catch (ShapeException e) {
            throw new ParseException("--parameter: " + e.getMessage());
        }
        return values;
    }

    private static @Nullable Source file(CommandLine arguments, String flag, Console console) throws ParseException {
        Optional<String> name = value(arguments, flag);
        return name.isPresent() ? Source.read(name.get(), console) : null;
    }

    private static @Nullable String shaped(CommandLine arguments, String flag, String regex, String shape)
            throws ParseException {
        Optional<String> value = value(arguments, flag);
        if (value.isPresent() && !value.get().matches(regex)) {
            throw new ParseException("--" + flag + " must be " + shape + ", but is " + Printable.quote(value.get()));
        }
        return value.orElse(null);
    }
}
