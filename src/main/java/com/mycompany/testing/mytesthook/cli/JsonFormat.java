package com.mycompany.testing.mytesthook.cli;

import com.mycompany.testing.mytesthook.policy.Finding;
import com.mycompany.testing.mytesthook.policy.Result;
import com.mycompany.testing.mytesthook.value.Position;
import java.io.PrintWriter;
import java.util.Map;

/** The JSON report. Its field names are public interface. */
final class JsonFormat {
    private JsonFormat() {}

    static void write(Report report, PrintWriter out) {
        Json.print(
                Json.object(
                        "results",
                                report.templates.stream()
                                        .flatMap(template -> template.results().stream()
                                                .map(result -> result(template.file(), result)))
                                        .toList(),
                        "errors",
                                report.problems.stream()
                                        .map(problem -> placed(problem.file(), problem.cause(), problem.at()))
                                        .toList(),
                        "notes",
                                report.remarks.stream()
                                        .map(remark -> placed(remark.file(), remark.message(), remark.at()))
                                        .toList()),
                out);
    }

    private static Map<String, Object> result(String file, Result result) {
        return Json.object(
                "file",
                file,
                "logicalId",
                result.logicalId(),
                "type",
                result.kind().type(),
                "status",
                result.status().name(),
                "findings",
                result.findings().stream()
                        .map(finding -> finding(result, finding))
                        .toList());
    }

    private static Map<String, Object> finding(Result result, Finding finding) {
        return withPosition(
                Json.object(
                        "rule",
                        finding.rule().id(),
                        "status",
                        finding.status().name(),
                        "message",
                        result.message(finding),
                        "remediation",
                        finding.fix().advice()),
                finding.at());
    }

    private static Map<String, Object> placed(String file, String message, Position at) {
        return withPosition(Json.object("file", file.isEmpty() ? null : file, "message", message), at);
    }

    private static Map<String, Object> withPosition(Map<String, Object> object, Position at) {
        if (at.isKnown()) {
            object.putAll(Json.object("line", at.line(), "column", at.column()));
        }
        return object;
    }
}
