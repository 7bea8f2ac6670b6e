package com.mycompany.testing.mytesthook.template;

import com.mycompany.testing.mytesthook.value.Position;
import com.mycompany.testing.mytesthook.value.Printable;
import com.mycompany.testing.mytesthook.value.Scalars;
import com.mycompany.testing.mytesthook.value.ShapeException;
import com.mycompany.testing.mytesthook.value.Truth;
import com.mycompany.testing.mytesthook.value.Value;
import com.mycompany.testing.mytesthook.value.Value.Absent;
import com.mycompany.testing.mytesthook.value.Value.Deferred;
import com.mycompany.testing.mytesthook.value.Value.Mapping;
import com.mycompany.testing.mytesthook.value.Value.Sequence;
import com.mycompany.testing.mytesthook.value.Value.Text;
import com.mycompany.testing.mytesthook.value.Value.Unknown;
import com.mycompany.testing.mytesthook.value.World;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates expressions in one world. It goes one level at a time: members and items are evaluated when they are read.
 * A malformed function throws {@link ShapeException}.
 */
final class Evaluator {
    private final Template template;
    private final World world;
    private final Conditions conditions;
    private final TextFunctions text = new TextFunctions(this);
    private int depth;

    Evaluator(Template template, World world) {
        this.template = template;
        this.world = world;
        this.conditions = new Conditions(template, this, world);
    }

    Truth condition(Scoped name) {
        return conditions.named(name);
    }

    Value evaluate(Scoped expression) {
        return nested(expression.at(), () -> {
            if (expression.raw() instanceof Sequence list) {
                spend(list.items().size(), list.at());
                return new Sequence(
                        list.items().stream()
                                .map(item -> defer(expression.with(item)))
                                .toList(),
                        list.at());
            }
            return expression.raw() instanceof Mapping mapping ? mapping(mapping, expression) : expression.raw();
        });
    }

    /** Runs one step of evaluation, within the limits on depth and work. */
    <T> T nested(Position at, Supplier<T> step) {
        spend(1, at);
        Limit.EVALUATION_DEPTH.check(++depth, at);
        try {
            return step.get();
        } finally {
            depth--;
        }
    }

    void spend(int steps, Position at) {
        template.spend(steps, at);
    }

    private Value defer(Scoped expression) {
        if (expression.raw() instanceof Text) {
            return expression.raw();
        }
        AtomicReference<@Nullable Value> memo = new AtomicReference<>();
        return new Deferred(
                () -> {
                    Value value = memo.get();
                    if (value == null) {
                        value = evaluate(expression);
                        memo.set(value);
                    }
                    return value;
                },
                expression.at());
    }

    private Value mapping(Mapping mapping, Scoped expression) {
        if (mapping.members().containsKey(Template.MACRO)) {
            return Unknown.because(Template.describeMacro(mapping.get(Template.MACRO)), mapping.at());
        }
        for (String key : mapping.members().keySet()) {
            boolean alone = mapping.members().size() == 1;
            if (key.startsWith("Fn::") ? !key.startsWith(Loops.PREFIX) : key.equals("Ref") && alone) {
                return alone ? call(key, expression.member(key), mapping.at()) : unsupported(key, mapping.at());
            }
        }
        Map<String, Value> members = new LinkedHashMap<>();
        for (Map.Entry<String, Scoped> entry : Loops.expand(new Scoped(mapping, expression.variables(), null), this)
                .entrySet()) {
            String doubt = entry.getValue().doubt();
            if (doubt != null) {
                return Unknown.because(doubt, mapping.at());
            }
            members.put(entry.getKey(), defer(entry.getValue()));
        }
        return new Mapping(members, mapping.at());
    }

    private Value call(String function, Scoped argument, Position at) {
        if (function.equals("Fn::If")) {
            return choose(argument.arguments(function, 3, 3), at);
        }
        Value result = switch (function) {
            case "Ref" -> ref(evaluate(argument), argument);
            case "Fn::GetAtt" -> attribute(argument);
            case "Fn::ImportValue" -> imported(evaluate(argument));
            case "Fn::FindInMap" -> findInMap(argument.arguments(function, 3, 4));
            case "Fn::Sub" -> text.sub(argument);
            case "Fn::Join" -> text.join(argument.arguments(function, 2, 2));
            case "Fn::Split" -> text.split(argument.arguments(function, 2, 2));
            case "Fn::Select" -> text.select(argument.arguments(function, 2, 2));
            case "Fn::Length" -> text.length(argument);
            default -> unsupported(function, at);
        };
        return result.placedAt(at);
    }

    private Value choose(List<Scoped> arguments, Position at) {
        return switch (condition(arguments.get(0))) {
            case YES -> evaluate(arguments.get(1));
            case NO -> evaluate(arguments.get(2));
            case MAYBE -> Unknown.because("it depends on a condition that is not known", at);
        };
    }

    Value ref(Value target, Scoped scope) {
        if (!(Scalars.require(target, "the argument of Ref") instanceof Text text)) {
            return derived(target, "ref");
        }
        String name = Loops.substitute(text.text(), scope.variables(), scope.at());
        Value variable = scope.variables().get(name);
        if (variable != null) {
            return variable;
        }
        if (name.equals("AWS::NoValue")) {
            return new Absent(scope.at());
        }
        Value value = Inputs.PSEUDO_PARAMETERS.contains(name)
                ? template.parameters().inputs().pseudo(name)
                : template.parameters()
                        .valueOf(name, world)
                        .orElseGet(() -> template.declares(name)
                                ? fromResource(name)
                                : Unknown.because(
                                        Printable.brief(name) + " is not a parameter or resource of this template",
                                        scope.at()));
        return value instanceof Unknown unknown && unknown.identity() != null
                ? world.valueOf(unknown.identity()).map(Value::of).orElse(value)
                : value;
    }

    private Value attribute(Scoped argument) {
        Value target = evaluate(argument);
        List<Value> parts = target instanceof Sequence ? items(target, "Fn::GetAtt") : List.of(target);
        if (!parts.stream().allMatch(Text.class::isInstance)) {
            return Unknown.because("it comes from a resource", argument.at()).butSet();
        }
        String name = parts.stream().map(Scalars::outline).collect(Collectors.joining("."));
        return fromResource(Loops.substitute(name, argument.variables(), argument.at()));
    }

    static Value fromResource(String name) {
        return Unknown.because("it comes from " + Printable.brief(name) + " at deployment", Position.NONE)
                .identifiedAs("resource " + name)
                .butSet();
    }

    private static Value imported(Value export) {
        String identity = Scalars.identity(Scalars.require(export, "the argument of Fn::ImportValue"));
        return Unknown.because("it is imported from another stack", Position.NONE)
                .identifiedAs(
                        identity == null ? null : "import " + export.asText().orElse(identity))
                .butSet();
    }

    private Value findInMap(List<Scoped> arguments) {
        boolean hasDefault = arguments.size() == 4;
        Value node = template.mappings();
        for (Scoped argument : arguments.subList(0, 3)) {
            Value key = Scalars.require(evaluate(argument), "a key of Fn::FindInMap");
            Map<String, Value> members = node instanceof Mapping mapping ? mapping.members() : Map.of();
            if (members.containsKey(Template.MACRO)) {
                return Unknown.because(Template.describeMacro(node.get(Template.MACRO)), argument.at());
            }
            Optional<Value> found = member(members, key, hasDefault);
            if (found.isEmpty()) {
                return hasDefault
                        ? evaluate(arguments.get(3).member("DefaultValue"))
                        : Unknown.because("Mappings has no entry " + key.describe(), argument.at());
            }
            node = found.get();
            if (node instanceof Unknown) {
                return node;
            }
        }
        return evaluate(Scoped.top(node));
    }

    /** An unknown key is tried as each key in turn. With no default it must be one of them, or nothing deploys. */
    private Optional<Value> member(Map<String, Value> members, Value key, boolean mayMiss) {
        if (!(key instanceof Unknown unknown)) {
            return key.asText().map(members::get);
        }
        Optional<Value> undecided = Optional.of(derived(key, "lookup").identifiedAs(null));
        String identity = unknown.identity();
        if (identity == null) {
            return undecided;
        }
        spend(members.size(), key.at());
        List<String> candidates = members.keySet().stream()
                .filter(name -> Scalars.same(key, Value.of(name)) != Truth.NO)
                .toList();
        if (!mayMiss) {
            return world.oneOf(identity, candidates).map(members::get).or(() -> undecided);
        }
        for (String candidate : candidates) {
            Truth chosen = world.is(identity, candidate);
            if (chosen != Truth.NO) {
                return chosen == Truth.YES ? Optional.ofNullable(members.get(candidate)) : undecided;
            }
        }
        return Optional.empty();
    }

    /** An unknown that is computed from another. */
    static Unknown derived(Value source, String how) {
        return source.get(how) instanceof Unknown unknown ? unknown : Unknown.because("it has no value", source.at());
    }

    private static Value unsupported(String function, Position at) {
        return Unknown.because(Printable.brief(function) + " is not evaluated", at);
    }

    /** The items of a list, less those that are {@code AWS::NoValue}. */
    static List<Value> items(Value value, String what) {
        if (value instanceof Sequence list) {
            return list.items().stream()
                    .map(Value::resolved)
                    .filter(item -> !item.isAbsent())
                    .toList();
        }
        throw ShapeException.expected(what, "a list", value);
    }
}
