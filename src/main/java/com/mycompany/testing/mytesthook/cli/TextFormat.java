package com.mycompany.testing.mytesthook.cli;

import com.mycompany.testing.mytesthook.policy.Finding;
import com.mycompany.testing.mytesthook.policy.Result;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A report that reads like a compiler's. */
record TextFormat(Console console) {
    private static final String BOLD = "1";
    private static final String RED = "1;31";
    private static final String GREEN = "32";
    private static final String YELLOW = "1;33";
    private static final String CYAN = "36";

    void write(Report report) {
        for (Report.Checked template : report.templates) {
            for (Result result : template.results()) {
                result.findings().forEach(finding -> finding(template, result, finding));
            }
        }
        for (Report.Remark remark : report.remarks) {
            String place =
                    remark.file().isEmpty() ? "" : paint(BOLD, Problem.place(remark.file(), remark.at()) + ":") + " ";
            console.out().println(place + paint(CYAN, "note:") + " " + remark.message());
        }
        console.out().flush();
        report.problems.forEach(problem -> console.err().println(problem.line()));
        console.err().flush();
        console.out().println(paint(report.exitStatus() == Console.COMPLIANT ? GREEN : RED, summary(report)));
    }

    private void finding(Report.Checked template, Result result, Finding finding) {
        PrintWriter out = console.out();
        String level = switch (finding.status()) {
            case FAILED -> paint(RED, "error:");
            case UNDECIDED -> paint(YELLOW, "undecided:");
            case SKIPPED -> paint(CYAN, "skipped:");
        };
        out.println(paint(BOLD, Problem.place(template.file(), finding.at()) + ":") + " " + level + " "
                + result.message(finding) + " [" + finding.rule().id() + "]");
        if (finding.status() == Finding.Status.SKIPPED) {
            return;
        }
        Excerpt excerpt = template.excerpts().get(finding.at());
        if (excerpt != null) {
            String number = "  " + finding.at().line();
            out.println(paint(CYAN, number + " | ") + excerpt.text());
            out.println(paint(CYAN, " ".repeat(number.length()) + " | " + " ".repeat(excerpt.offset()) + "^"));
        }
        if (finding.failed()) {
            out.println("  fix: " + finding.fix().advice());
            finding.fix().yaml().lines().forEach(line -> out.println("      " + paint(GREEN, line)));
        }
        out.println();
    }

    private static String summary(Report report) {
        List<String> counts = new ArrayList<>();
        for (Result.Status status : Result.Status.values()) {
            long count = report.count(status);
            if (count > 0 || status == Result.Status.PASSED || status == Result.Status.FAILED) {
                counts.add(count + " " + status.name().toLowerCase(Locale.ROOT).replace('_', ' '));
            }
        }
        return "Checked " + several(report.templates.size(), "template") + ": " + String.join(", ", counts)
                + (report.problems.isEmpty() ? "" : "; " + several(report.problems.size(), "error")) + ".";
    }

    private static String several(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    private String paint(String style, String text) {
        return console.colour() ? "\u001b[" + style + "m" + text + "\u001b[0m" : text;
    }
}
