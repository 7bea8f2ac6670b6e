package com.mycompany.testing.mytesthook.template;

import com.mycompany.testing.mytesthook.policy.Change;
import com.mycompany.testing.mytesthook.policy.Operation.Note;
import com.mycompany.testing.mytesthook.policy.State;
import com.mycompany.testing.mytesthook.value.Position;
import com.mycompany.testing.mytesthook.value.Printable;
import com.mycompany.testing.mytesthook.value.ShapeException;
import com.mycompany.testing.mytesthook.value.Truth;
import com.mycompany.testing.mytesthook.value.Value;
import com.mycompany.testing.mytesthook.value.Value.Mapping;
import com.mycompany.testing.mytesthook.value.Value.Sequence;
import com.mycompany.testing.mytesthook.value.Value.Text;
import com.mycompany.testing.mytesthook.value.Value.Unknown;
import com.mycompany.testing.mytesthook.value.World;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A template with its loops expanded. Its resources are evaluated on demand, and it is for one thread. */
public final class Template {
    static final String MACRO = "Fn::Transform";
    private static final String INCLUDE = "AWS::Include";
    /** The transforms whose effect on buckets and queues is known. */
    private static final Set<String> UNDERSTOOD = Set.of("AWS::Serverless-2016-10-31", "AWS::LanguageExtensions");

    private final Value root;
    private final Parameters parameters;
    private final Map<String, Scoped> conditions = new LinkedHashMap<>();
    private final Map<String, Declaration> declarations = new LinkedHashMap<>();
    private final List<Note> notes = new ArrayList<>();
    /** Why any resource may be rewritten. */
    private @Nullable String rewritten;
    /** Why there may be resources beyond those declared. */
    private @Nullable String incomplete;

    private long steps;

    private Template(Value root, Parameters parameters) {
        this.root = root;
        this.parameters = parameters;
    }

    /** Throws {@link InputException} if the document is not a template, or breaks a limit. */
    public static Template of(Value document, Inputs inputs) {
        return load(document, inputs, "");
    }

    /** The template that a stack had before an update. */
    public static Template previous(Value document, Inputs inputs) {
        return load(document, inputs, "previous ");
    }

    private static Template load(Value document, Inputs inputs, String era) {
        if (!(document.get("Resources") instanceof Mapping)) {
            Position at = document.get("Resources").at();
            throw new InputException(
                    "not a CloudFormation template: "
                            + (document.isAbsent()
                                    ? "it is empty"
                                    : "it has no Resources section with resources in it"),
                    at);
        }
        Template template = new Template(document, new Parameters(document.get("Parameters"), inputs, era));
        try {
            if (era.isEmpty()) {
                template.parameters.checkGiven();
            }
            template.readTransforms();
            template.readConditions();
            template.readResources();
        } catch (ShapeException e) {
            throw new InputException(String.valueOf(e.getMessage()), e.at());
        }
        return template;
    }

    private void readTransforms() {
        for (Value section : List.of(root.get("Transform"), root.get(MACRO))) {
            for (Value transform : section instanceof Sequence list ? list.items() : List.of(section)) {
                if (!transform.isAbsent() && !UNDERSTOOD.contains(macroName(transform))) {
                    rewrittenBy(transform);
                }
            }
        }
    }

    private void rewrittenBy(Value macro) {
        rewritten = describeMacro(macro);
        unseen(
                "Macro " + Printable.brief(macroName(macro)) + " was not run, so no resource is known for certain.",
                rewritten,
                macro.at());
    }

    private void readConditions() {
        if (root.get("Conditions") instanceof Mapping section) {
            Value macro = section.get(MACRO);
            if (macro.isAbsent() || macroName(macro).equals(INCLUDE)) {
                conditions.putAll(Loops.expand(Scoped.top(section), undivided()));
            }
            ConditionCycles.refuse(conditions, undivided());
        }
    }

    private void readResources() {
        Map<String, Scoped> entries = Loops.expand(Scoped.top(root.get("Resources")), undivided());
        Scoped macro = entries.remove(MACRO);
        Limit.RESOURCES.check(entries.size(), root.get("Resources").at());
        if (macro != null && macroName(macro.raw()).equals(INCLUDE)) {
            unseen("What AWS::Include adds here was not looked into.", describeMacro(macro.raw()), macro.at());
        } else if (macro != null) {
            rewrittenBy(macro.raw());
        }
        entries.forEach(this::declare);
        for (Declaration owner : List.copyOf(declarations.values())) {
            SamQueues.impliedBy(owner, this).forEach(queue -> declarations.putIfAbsent(queue.logicalId(), queue));
            Limit.RESOURCES.check(declarations.size(), owner.at());
        }
    }

    private void declare(String logicalId, Scoped body) {
        String name = Printable.brief(logicalId);
        Value type = undivided().evaluate(body.member("Type"));
        if (body.doubt() != null) {
            incomplete = body.doubt();
        }
        if (type instanceof Text text) {
            declarations.put(logicalId, new Declaration(text.text(), logicalId, body.at(), body, null));
            if (Change.isContainer(text.text())) {
                notes.add(new Note(
                        (text.text().endsWith("::MODULE") ? "Module " : "Nested stack ") + name
                                + " was not looked into.",
                        body.at()));
            }
        } else if (rewritten != null || type instanceof Unknown || undivided().evaluate(body) instanceof Unknown) {
            unseen(
                    "Resource " + name + " was not looked into, since its Type is not known.",
                    "the Type of " + name + " is not known",
                    body.at());
        } else {
            throw new InputException("resource " + name + " has no Type", body.at());
        }
    }

    private void unseen(String note, String reason, Position at) {
        incomplete = reason;
        notes.add(new Note(note, at));
    }

    /** What an update from {@code previous} to this template does, or its creation when there is none. */
    public List<Change> changesFrom(@Nullable Template previous) {
        List<Change> changes = new ArrayList<>();
        for (Declaration now : declarations.values()) {
            String origin = now.implied() == null ? "" : now.implied().origin();
            changes.add(new Change(
                    now.type(),
                    now.logicalId(),
                    now.at(),
                    origin,
                    previous == null ? world -> State.NONE : previous.side(now),
                    side(now)));
        }
        if (previous != null) {
            previous.declarations.values().stream()
                    .filter(old -> counterpart(old).isEmpty())
                    .forEach(old -> changes.add(
                            new Change(old.type(), old.logicalId(), Position.NONE, "", previous.side(old), side(old))));
        }
        return changes;
    }

    /** Whether a resource outlives its removal under this policy attribute. One that is not declared does not. */
    public Truth retains(String logicalId, String policy) {
        Declaration declaration = declarations.get(logicalId);
        return declaration == null
                ? Truth.NO
                : Truth.across(World.explore(world -> State.retains(() ->
                        new Evaluator(this, world).evaluate(declaration.body().member(policy)))));
    }

    public List<Note> notes() {
        return List.copyOf(notes);
    }

    public boolean hasParameter(String name) {
        return !parameters.declared().get(name).isAbsent();
    }

    private Optional<Declaration> counterpart(Declaration other) {
        return Optional.ofNullable(declarations.get(other.logicalId()))
                .filter(own -> own.type().equals(other.type()));
    }

    private Function<World, State> side(Declaration resource) {
        Optional<Declaration> own = counterpart(resource);
        if (own.isEmpty()) {
            State missing = incomplete == null ? State.NONE : unknown(incomplete, Position.NONE);
            return world -> missing;
        }
        return world -> rewritten == null
                ? state(own.get(), world)
                : unknown(rewritten, own.get().at());
    }

    private State state(Declaration declaration, World world) {
        Evaluator evaluator = new Evaluator(this, world);
        Scoped body = declaration.body();
        Value resource = evaluator.evaluate(body);
        if (resource instanceof Unknown) {
            return new State(Truth.MAYBE, resource);
        }
        Truth exists =
                body.raw().get("Condition").isAbsent() ? Truth.YES : evaluator.condition(body.member("Condition"));
        if (exists != Truth.NO && body.doubt() != null) {
            exists = exists.and(world.suppose(
                    era() + "loop",
                    "its loop makes it, which is not known since " + body.doubt(),
                    "its loop does not make it"));
        }
        Declaration.Implied implied = declaration.implied();
        if (exists == Truth.NO || (implied != null && !implied.test().test(evaluator, resource))) {
            return State.NONE;
        }
        if (exists == Truth.MAYBE) {
            return unknown("its condition is not known", declaration.at());
        }
        return implied == null ? new State(exists, resource) : State.withProperties(Value.of(null));
    }

    private static State unknown(String reason, Position at) {
        return new State(Truth.MAYBE, Unknown.because(reason, at));
    }

    static String describeMacro(Value call) {
        String name = macroName(call);
        return name.equals(INCLUDE)
                ? "AWS::Include may add to it"
                : "macro " + Printable.brief(name) + " may rewrite it";
    }

    private static String macroName(Value call) {
        Value only = call instanceof Sequence list && list.items().size() == 1
                ? list.items().get(0)
                : call;
        return only.asText().or(() -> only.get("Name").asText()).orElse(MACRO);
    }

    private Evaluator undivided() {
        return new Evaluator(this, World.undivided());
    }

    void spend(int more, Position at) {
        steps += more;
        Limit.STEPS.check(steps, at);
    }

    Optional<Scoped> condition(String name) {
        return Optional.ofNullable(conditions.get(name));
    }

    boolean declares(String logicalId) {
        return declarations.containsKey(logicalId);
    }

    Parameters parameters() {
        return parameters;
    }

    String era() {
        return parameters.era();
    }

    Value mappings() {
        return root.get("Mappings");
    }

    Value globals() {
        return root.get("Globals");
    }
}
