package com.mycompany.testing.mytesthook.cli;

import com.mycompany.testing.mytesthook.policy.Change;
import com.mycompany.testing.mytesthook.policy.Judge;
import com.mycompany.testing.mytesthook.policy.Operation;
import com.mycompany.testing.mytesthook.policy.Rule;
import com.mycompany.testing.mytesthook.policy.Settings;
import com.mycompany.testing.mytesthook.template.Inputs;
import com.mycompany.testing.mytesthook.template.Template;
import com.mycompany.testing.mytesthook.value.Position;
import com.mycompany.testing.mytesthook.value.Printable;
import com.mycompany.testing.mytesthook.value.Value;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Judges each template that some paths lead to. One bad file does not stop the others. */
final class Checker {
    private final Settings settings;
    private final Inputs inputs;
    private final @Nullable Template previous;
    private final Report report;
    private final Set<String> undeclared = new TreeSet<>();
    private final Set<Path> seen = new HashSet<>();

    Checker(Settings settings, Inputs inputs, @Nullable Source previous, Report report) {
        this.settings = settings;
        this.inputs = inputs;
        this.previous = previous == null ? null : previous.parse(document -> Template.previous(document, inputs));
        this.report = report;
        inputs.values().keySet().stream()
                .filter(name -> !name.startsWith("AWS::"))
                .forEach(undeclared::add);
    }

    void check(List<String> paths, Console console) {
        for (String argument : new LinkedHashSet<>(paths)) {
            recordingProblems(() -> {
                Path path = Source.path(argument);
                if (!argument.equals(Source.STANDARD_INPUT) && Files.isDirectory(path)) {
                    folder(path);
                } else if (isNew(path)) {
                    Source source = Source.read(argument, console);
                    template(source, source.parse(Function.identity()));
                }
            });
        }
        if (report.templates.isEmpty() && report.problems.isEmpty()) {
            throw new Problem(String.join(", ", paths), "no CloudFormation template was found", Position.NONE);
        }
        if (previous != null && report.templates.size() > 1) {
            int found = report.templates.size();
            report.templates.clear();
            throw new Problem(
                    "--previous", "needs one template to compare with, but " + found + " were found", Position.NONE);
        }
        sayWhatWasLeftOut();
    }

    private void folder(Path folder) {
        for (Path file : Folder.files(folder, report.problems::add)) {
            recordingProblems(() -> Folder.ifTemplate(file, (source, document) -> {
                if (isNew(file)) {
                    template(source, document);
                }
            }));
        }
    }

    private boolean isNew(Path file) {
        return seen.add(file.toAbsolutePath().normalize());
    }

    private void template(Source source, Value document) {
        Template template = Problem.blame(source.name(), () -> Template.of(document, inputs));
        // A resource that the update drops has no place in this file, and only the minimum applies to it.
        List<Change> changes = template.changesFrom(previous).stream()
                .filter(change -> change.at().isKnown())
                .toList();
        Operation operation =
                new Operation(changes, inputs.pseudo("AWS::StackName"), Set.of(), false, template.notes());
        report.add(source, Problem.blame(source.name(), new Judge(settings, operation)::offline));
        operation
                .notes()
                .forEach(note -> report.remarks.add(new Report.Remark(source.name(), note.message(), note.at())));
        undeclared.removeIf(template::hasParameter);
    }

    private void sayWhatWasLeftOut() {
        List<String> live = new ArrayList<>();
        if (settings.minBuckets() > 0) {
            live.add("minBuckets (" + Rule.MIN_BUCKETS.id() + ")");
        }
        if (settings.minQueues() > 0) {
            live.add("minQueues (" + Rule.MIN_QUEUES.id() + ")");
        }
        if (settings.verifyKmsKeys()) {
            live.add("verifyKmsKeys (" + Rule.KMS_KEY_USABLE.id() + ")");
        }
        if (!live.isEmpty()) {
            remark("Not checked, since check calls no AWS API: " + String.join(", ", live) + ".");
        }
        if (!undeclared.isEmpty() && !report.templates.isEmpty()) {
            remark("Given, but not a parameter of any template: " + Printable.brief(String.join(", ", undeclared))
                    + ".");
        }
    }

    private void remark(String message) {
        report.remarks.add(new Report.Remark("", message, Position.NONE));
    }

    private void recordingProblems(Runnable step) {
        try {
            step.run();
        } catch (Problem problem) {
            report.problems.add(problem);
        }
    }
}
