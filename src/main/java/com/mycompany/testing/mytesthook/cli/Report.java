package com.mycompany.testing.mytesthook.cli;

import com.mycompany.testing.mytesthook.policy.Finding;
import com.mycompany.testing.mytesthook.policy.Result;
import com.mycompany.testing.mytesthook.value.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** All that one run of {@code check} has found. */
final class Report {
    /**
     * The verdicts on one template.
     *
     * @param excerpts the text of each place that a finding points to
     */
    record Checked(String file, List<Result> results, Map<Position, Excerpt> excerpts) {}

    /** A whole sentence about something that was left out. Its file is empty if it concerns the run. */
    record Remark(String file, String message, Position at) {}

    final List<Checked> templates = new ArrayList<>();
    final List<Problem> problems = new ArrayList<>();
    final List<Remark> remarks = new ArrayList<>();
    private final boolean strict;

    Report(boolean strict) {
        this.strict = strict;
    }

    void add(Source source, List<Result> results) {
        List<Position> places = results.stream()
                .flatMap(result -> result.findings().stream())
                .map(Finding::at)
                .toList();
        templates.add(new Checked(source.name(), results, Excerpt.at(places, source.text())));
    }

    long count(Result.Status status) {
        return results().filter(result -> result.status() == status).count();
    }

    /** Whether a resource with this verdict makes the run fail. */
    boolean blocks(Result result) {
        return result.status() == Result.Status.FAILED || (strict && result.status() == Result.Status.UNDECIDED);
    }

    int exitStatus() {
        if (!problems.isEmpty()) {
            return Console.TROUBLE;
        }
        return results().anyMatch(this::blocks) ? Console.VIOLATIONS : Console.COMPLIANT;
    }

    private Stream<Result> results() {
        return templates.stream().flatMap(template -> template.results().stream());
    }
}
