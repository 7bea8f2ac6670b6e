package com.mycompany.testing.mytesthook.cli;

import com.mycompany.testing.mytesthook.policy.Finding;
import com.mycompany.testing.mytesthook.policy.Result;
import com.mycompany.testing.mytesthook.policy.Rule;
import com.mycompany.testing.mytesthook.value.Position;
import java.io.PrintWriter;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** SARIF 2.1.0, with the fields that GitHub code scanning requires. */
final class SarifFormat {
    private SarifFormat() {}

    static void write(Report report, PrintWriter out) {
        List<Object> results = new ArrayList<>();
        for (Report.Checked template : report.templates) {
            for (Result result : template.results()) {
                // GitHub shows suppressed results as alerts like any other, so what is skipped is a notification.
                result.findings().stream()
                        .filter(finding -> finding.status() != Finding.Status.SKIPPED)
                        .forEach(finding -> results.add(result(report, template.file(), result, finding)));
            }
        }
        Object driver = Json.object(
                "name",
                "mytesthook",
                "version",
                Main.version(),
                "rules",
                Arrays.stream(Rule.values()).map(SarifFormat::rule).toList());
        Object invocation = Json.object(
                "executionSuccessful", report.problems.isEmpty(), "toolExecutionNotifications", notifications(report));
        Json.print(
                Json.object(
                        "$schema",
                        "https://json.schemastore.org/sarif-2.1.0.json",
                        "version",
                        "2.1.0",
                        "runs",
                        List.of(Json.object(
                                "tool",
                                Json.object("driver", driver),
                                "invocations",
                                List.of(invocation),
                                "results",
                                results))),
                out);
    }

    private static Object rule(Rule rule) {
        Object summary = Json.object("text", rule.summary());
        return Json.object(
                "id",
                rule.id(),
                "shortDescription",
                summary,
                "fullDescription",
                summary,
                "help",
                summary,
                "defaultConfiguration",
                Json.object("level", "error"),
                "properties",
                Json.object("tags", List.of("security")));
    }

    private static Object result(Report report, String file, Result result, Finding finding) {
        boolean error = finding.failed() || (result.status() == Result.Status.UNDECIDED && report.blocks(result));
        return Json.object(
                "ruleId",
                finding.rule().id(),
                "ruleIndex",
                Arrays.asList(Rule.values()).indexOf(finding.rule()),
                "level",
                error ? "error" : "warning",
                "message",
                text((finding.failed() ? "" : "Undecided: ") + result.message(finding) + " "
                        + finding.fix().advice()),
                "locations",
                locations(file, finding.at()));
    }

    private static List<Object> notifications(Report report) {
        List<Object> all = new ArrayList<>();
        report.problems.forEach(
                problem -> all.add(notification("error", problem.cause(), problem.file(), problem.at())));
        report.remarks.forEach(remark -> all.add(notification("note", remark.message(), remark.file(), remark.at())));
        for (Report.Checked template : report.templates) {
            for (Result result : template.results()) {
                result.findings().stream()
                        .filter(finding -> finding.status() == Finding.Status.SKIPPED)
                        .forEach(finding ->
                                all.add(notification("note", result.message(finding), template.file(), finding.at())));
            }
        }
        return all;
    }

    private static Object notification(String level, String message, String file, Position at) {
        return Json.object(
                "level", level, "message", text(message), "locations", file.isEmpty() ? null : locations(file, at));
    }

    /** In SARIF text, square brackets make links and braces make placeholders. */
    private static Object text(String message) {
        return Json.object(
                "text",
                message.replace("[", "\\[")
                        .replace("]", "\\]")
                        .replace("{", "{{")
                        .replace("}", "}}"));
    }

    private static List<Object> locations(String file, Position at) {
        return List.of(Json.object(
                "physicalLocation",
                Json.object(
                        "artifactLocation",
                        Json.object("uri", uri(file)),
                        "region",
                        at.isKnown() ? Json.object("startLine", at.line(), "startColumn", at.column()) : null)));
    }

    /** Relative to the working folder where it can be, which is how GitHub finds a file in the repository. */
    private static String uri(String file) {
        try {
            URI here = Path.of("").toAbsolutePath().toUri();
            String uri = here.relativize(
                            Source.path(file).toAbsolutePath().normalize().toUri())
                    .toASCIIString();
            return uri.startsWith("file:/") ? uri : uri.replace(":", "%3A");
        } catch (Problem unusablePath) {
            return "unknown";
        }
    }
}
