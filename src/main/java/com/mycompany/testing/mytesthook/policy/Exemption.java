package com.mycompany.testing.mytesthook.policy;

import com.mycompany.testing.mytesthook.value.Glob;
import com.mycompany.testing.mytesthook.value.Position;
import com.mycompany.testing.mytesthook.value.Printable;
import com.mycompany.testing.mytesthook.value.Scalars;
import com.mycompany.testing.mytesthook.value.Truth;
import com.mycompany.testing.mytesthook.value.Value;
import java.util.List;
import java.util.function.Supplier;

/**
 * Whether {@code exemptResources} covers a resource. Only the configuration grants one: nothing in a template does.
 *
 * @param pattern the entry that matches, or may
 */
record Exemption(Truth applies, String pattern) {
    static Exemption find(Settings settings, Value stackName, String logicalId, Supplier<Value> name) {
        Exemption best = new Exemption(Truth.NO, "");
        for (Glob glob : settings.exemptResources()) {
            String[] halves = glob.pattern().split("/", 2);
            Truth applies = halves.length == 1
                    ? matches(glob, name.get())
                    : matches(new Glob(halves[0]), stackName).and(new Glob(halves[1]).matches(logicalId));
            if (applies == Truth.YES) {
                return new Exemption(applies, glob.pattern());
            }
            if (applies == Truth.MAYBE) {
                best = new Exemption(applies, glob.pattern());
            }
        }
        return best;
    }

    private static Truth matches(Glob glob, Value value) {
        return Scalars.isSet(value).and(glob.matches(Scalars.outline(value)));
    }

    /** Keeps each finding, with the status that the exemption leaves it. */
    List<Finding> applyTo(List<Finding> findings) {
        String entry = "exemptResources entry " + Printable.quote(pattern);
        if (applies == Truth.YES && findings.isEmpty()) {
            return List.of(Finding.of(
                    Rule.EXEMPT_RESOURCE,
                    Finding.Status.SKIPPED,
                    "exempt by " + entry,
                    new Finding.Fix("Nothing to change.", ""),
                    Position.NONE));
        }
        return findings.stream()
                .map(finding -> switch (applies) {
                    case YES -> finding.as(Finding.Status.SKIPPED, "exempt by " + entry);
                    case MAYBE ->
                        finding.failed()
                                ? finding.as(
                                        Finding.Status.UNDECIDED,
                                        entry + " may apply, but the name it is matched against is not known")
                                : finding;
                    case NO -> finding;
                })
                .toList();
    }
}
