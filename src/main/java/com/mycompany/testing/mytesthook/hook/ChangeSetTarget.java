package com.mycompany.testing.mytesthook.hook;

import com.mycompany.testing.mytesthook.policy.Change;
import com.mycompany.testing.mytesthook.policy.Kind;
import com.mycompany.testing.mytesthook.policy.Operation;
import com.mycompany.testing.mytesthook.policy.Operation.Note;
import com.mycompany.testing.mytesthook.policy.State;
import com.mycompany.testing.mytesthook.template.Documents;
import com.mycompany.testing.mytesthook.template.InputException;
import com.mycompany.testing.mytesthook.value.Position;
import com.mycompany.testing.mytesthook.value.Printable;
import com.mycompany.testing.mytesthook.value.Scalars;
import com.mycompany.testing.mytesthook.value.ShapeException;
import com.mycompany.testing.mytesthook.value.Truth;
import com.mycompany.testing.mytesthook.value.Value;
import com.mycompany.testing.mytesthook.value.Value.Mapping;
import com.mycompany.testing.mytesthook.value.Value.Sequence;
import com.mycompany.testing.mytesthook.value.Value.Text;
import com.mycompany.testing.mytesthook.value.Value.Unknown;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** A request about a change set, in which each resource has its own action. */
final class ChangeSetTarget {
    private static final String KNOWN_LATER = "{{changeSet:KNOWN_AFTER_APPLY}}";
    private static final Unknown LATER =
            Unknown.because("it is settled only when the change set is applied", Position.NONE);

    private ChangeSetTarget() {}

    static Operation read(Request request) {
        Value entries = Request.field(request.model(), "changedResources");
        if (entries.isAbsent()) {
            throw RequestException.invalid("The change set's list of changed resources" + StackTarget.NOT_ARRIVED);
        }
        if (!(entries instanceof Sequence list)) {
            throw ShapeException.expected("changedResources", "a list", entries);
        }
        List<Change> changes =
                list.items().stream().map(ChangeSetTarget::change).toList();
        List<Note> notes = changes.stream()
                .filter(change -> Change.isContainer(change.type()))
                .map(change -> new Note(
                        "Nested stack " + Printable.brief(change.logicalId()) + " was not looked into.", Position.NONE))
                .toList();
        return new Operation(changes, request.stackName(), Set.of(), false, notes);
    }

    private static Change change(Value entry) {
        String type = text(entry, "resourceType");
        String logicalId = text(entry, "logicalResourceId");
        boolean judged = Kind.of(type).isPresent();
        Value action = Request.field(entry, "action");
        Supplier<State> before = () -> context(entry, "beforeContext", "previousResourceProperties", false);
        Supplier<State> after = () -> context(entry, "afterContext", "resourceProperties", judged);
        if (!judged && !Change.isContainer(type) && !type.equals("AWS::KMS::Alias")) {
            return Change.of(type, logicalId, State.NONE, State.NONE);
        }
        return switch (Scalars.outline(action).toUpperCase(Locale.ROOT)) {
            case "CREATE", "ADD" -> Change.of(type, logicalId, State.NONE, after.get());
            case "UPDATE", "MODIFY" -> Change.of(type, logicalId, before.get(), after.get());
            case "DELETE", "REMOVE" -> Change.of(type, logicalId, before.get(), State.NONE);
            // What is imported exists already, with settings that the change set does not show.
            case "IMPORT", "DYNAMIC" ->
                Change.of(type, logicalId, new State(Truth.YES, LATER), new State(Truth.YES, LATER));
            default ->
                throw ShapeException.expected(
                        "the action of " + Printable.brief(logicalId), "CREATE, UPDATE or DELETE", action);
        };
    }

    /** One side of an entry. The plugin's own model calls it by another name, and holds the bare properties there. */
    private static State context(Value entry, String name, String bareName, boolean required) {
        String path = name + " of " + Printable.brief(text(entry, "logicalResourceId"));
        Value context = parsed(Request.field(entry, name), path);
        Value bare = parsed(Request.field(entry, bareName), path);
        if (required && context.isAbsent() && bare.isAbsent()) {
            throw ShapeException.expected(path, "an object", context);
        }
        Map<String, Value> resource = new HashMap<>();
        resource.put("Properties", context.isAbsent() ? bare.isAbsent() ? LATER : bare : context.get("Properties"));
        for (String policy : List.of(State.DELETION_POLICY, State.REPLACE_POLICY)) {
            resource.put(policy, context.get(policy).isAbsent() ? LATER : context.get(policy));
        }
        return new State(Truth.YES, markUnknowns(Value.of(resource)));
    }

    private static Value parsed(Value given, String path) {
        try {
            Value context = given.asText().map(Documents::parse).orElse(given);
            if (context instanceof Text || context instanceof Sequence) {
                throw ShapeException.expected(path, "an object", context);
            }
            return context;
        } catch (InputException e) {
            throw RequestException.unreadable(path, e);
        }
    }

    private static Value markUnknowns(Value value) {
        if (value instanceof Sequence list) {
            return Value.of(
                    list.items().stream().map(ChangeSetTarget::markUnknowns).toList());
        }
        if (value instanceof Mapping mapping) {
            Map<String, Value> members = new HashMap<>();
            mapping.members().forEach((key, member) -> members.put(key, markUnknowns(member)));
            return members.keySet().stream().anyMatch(key -> key.equals("Ref") || key.startsWith("Fn::"))
                    ? LATER
                    : Value.of(members);
        }
        return value instanceof Text text && text.text().contains(KNOWN_LATER) ? LATER : value;
    }

    private static String text(Value entry, String name) {
        Value value = Request.field(entry, name);
        return value.asText()
                .orElseThrow(() -> ShapeException.expected(name + " of a changed resource", "text", value));
    }
}
