package com.mycompany.testing.mytesthook.policy;

import com.mycompany.testing.mytesthook.value.Printable;
import com.mycompany.testing.mytesthook.value.Scalars;
import com.mycompany.testing.mytesthook.value.ShapeException;
import com.mycompany.testing.mytesthook.value.Truth;
import com.mycompany.testing.mytesthook.value.World;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Applies the create and update rules to one bucket or queue. */
final class ResourceJudge {
    private final Settings settings;
    private final Operation operation;
    private final Change change;
    private final Kind kind;
    private final Validator validator;
    private final KeyRules keyRules;

    ResourceJudge(Settings settings, Operation operation, Change change, Kind kind, KeyRules keyRules) {
        this.settings = settings;
        this.operation = operation;
        this.change = change;
        this.kind = kind;
        this.validator = kind.validator(settings);
        this.keyRules = keyRules;
    }

    Result judge() {
        Outcome outcome = Outcome.merge(World.explore(this::judgeIn));
        List<Finding> findings = outcome.findings().stream().map(this::finish).toList();
        boolean refused = findings.stream().anyMatch(Finding::failed);
        return new Result(
                kind,
                change.logicalId(),
                findings.isEmpty() ? "" : label(),
                change.at(),
                refused ? Result.Status.FAILED : outcome.status(),
                findings);
    }

    private Outcome judgeIn(World world) {
        try {
            State after = change.after().apply(world);
            if (after.exists() == Truth.NO) {
                return new Outcome(Result.Status.NOT_CREATED, List.of(), List.of());
            }
            Exemption exemption = Exemption.find(
                    settings,
                    operation.stackName(),
                    change.logicalId(),
                    () -> after.properties().member(kind.nameProperty()).scalar());
            boolean exempt = exemption.applies() == Truth.YES;
            KeyRules rules =
                    exempt ? new KeyRules(settings.offline(), key -> Optional.empty(), alias -> false) : keyRules;
            List<Finding> findings = exemption.applyTo(withoutEchoes(findings(world, after, rules)));
            return exempt ? new Outcome(Result.Status.EXEMPT, findings, List.of()) : Outcome.of(findings, world);
        } catch (ShapeException e) {
            Finding.Fix fix = new Finding.Fix("Correct it as the " + kind.type() + " reference describes.", "");
            return Outcome.of(
                    List.of(Finding.of(
                            Rule.INVALID_PROPERTIES,
                            Finding.Status.FAILED,
                            String.valueOf(e.getMessage()),
                            fix,
                            e.at())),
                    world);
        }
    }

    private List<Finding> findings(World world, State after, KeyRules rules) {
        Property now = after.properties();
        State before = change.before().apply(world);
        if (before.exists() == Truth.NO) {
            return withKeys(validator.create(now), now, rules);
        }
        Property old = new Property(
                before.properties().isUnknown() ? "the previous resource" : "previous Properties",
                before.properties().value());
        Truth replaced = validator.replaces(old, now);
        if (replaced == Truth.MAYBE) {
            replaced = world.suppose("replacement", "the update replaces it", "the update does not replace it");
        }
        if (replaced == Truth.YES) {
            return withKeys(validator.create(now), now, rules);
        }
        List<Finding> findings = inPlace(old, now, rules);
        if (replaced == Truth.MAYBE) {
            findings.addAll(withKeys(validator.create(now), now, rules));
            findings.replaceAll(
                    finding -> finding.failed() ? finding.as(Finding.Status.UNDECIDED, "it may be replaced") : finding);
        }
        return findings;
    }

    /** An update may not make things worse, and is not blocked for what was already so. */
    private List<Finding> inPlace(Property old, Property now, KeyRules rules) {
        Set<String> keptKeys = validator.keys(now).stream()
                .map(key -> Scalars.outline(key.value()))
                .collect(Collectors.toSet());
        KeyRules oldRules = new KeyRules(
                rules.settings(),
                key -> keptKeys.contains(key) ? rules.kms().apply(key) : Optional.empty(),
                rules.pendingAlias());
        Set<List<Object>> known = new HashSet<>();
        Set<Rule> open = EnumSet.noneOf(Rule.class);
        for (Finding earlier : withKeys(validator.create(old), old, oldRules)) {
            if (earlier.found() != null) {
                known.add(List.of(earlier.rule(), earlier.found()));
            }
            if (earlier.status() == Finding.Status.UNDECIDED) {
                open.add(earlier.rule());
            }
        }
        List<Finding> findings = new ArrayList<>(validator.update(old, now));
        for (Finding finding : withKeys(validator.keep(old, now), now, rules)) {
            if (finding.found() != null && known.contains(List.of(finding.rule(), finding.found()))) {
                findings.add(finding.as(Finding.Status.SKIPPED, "already so before this update"));
            } else if (finding.failed() && open.contains(finding.rule())) {
                findings.add(finding.as(Finding.Status.UNDECIDED, "the previous value is not known"));
            } else {
                findings.add(finding);
            }
        }
        return findings;
    }

    private List<Finding> withKeys(List<Finding> findings, Property properties, KeyRules rules) {
        return Stream.concat(
                        findings.stream(),
                        validator.keys(properties).stream().flatMap(key -> rules.check(key).stream()))
                .toList();
    }

    /** One unknown can leave several rules undecided in the same words. Once is enough. */
    private static List<Finding> withoutEchoes(List<Finding> findings) {
        Set<String> said = new HashSet<>();
        return findings.stream()
                .filter(finding -> finding.failed() || said.add(finding.problem()))
                .toList();
    }

    private Finding finish(Finding finding) {
        Finding.Fix fix = change.origin().isEmpty() ? finding.fix() : new Finding.Fix(change.origin(), "");
        Finding placed = new Finding(
                finding.rule(),
                finding.status(),
                finding.problem(),
                fix,
                finding.at().isKnown() ? finding.at() : change.at(),
                finding.found(),
                finding.fault());
        boolean unsettled =
                operation.lastWord() && placed.status() == Finding.Status.UNDECIDED && placed.fault() == null;
        return unsettled
                ? placed.as(Finding.Status.FAILED, "no later check can decide, so give a plain value")
                : placed;
    }

    private String label() {
        String id = Printable.brief(change.logicalId());
        return (kind.title() + " "
                        + name(kind, change.after())
                                .map(name -> Printable.quote(name) + (operation.lastWord() ? "" : " (" + id + ")"))
                                .orElse(id))
                .strip();
    }

    /** The resource's name, if it is the same in every world. */
    static Optional<String> name(Kind kind, Function<World, State> side) {
        try {
            return side.apply(World.undivided())
                    .properties()
                    .member(kind.nameProperty())
                    .value()
                    .asText()
                    .filter(name -> !name.isBlank());
        } catch (ShapeException e) {
            return Optional.empty();
        }
    }
}
