package com.mycompany.testing.mytesthook.template;

import com.mycompany.testing.mytesthook.value.Position;
import com.mycompany.testing.mytesthook.value.Printable;
import com.mycompany.testing.mytesthook.value.Scalars;
import com.mycompany.testing.mytesthook.value.ShapeException;
import com.mycompany.testing.mytesthook.value.Value;
import com.mycompany.testing.mytesthook.value.Value.Mapping;
import com.mycompany.testing.mytesthook.value.Value.Sequence;
import com.mycompany.testing.mytesthook.value.Value.Text;
import com.mycompany.testing.mytesthook.value.Value.Unknown;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The intrinsic functions that build and take apart text and lists. */
final class TextFunctions {
    private static final Pattern VARIABLE = Pattern.compile("\\$\\{([^{}]*)}");

    private final Evaluator evaluator;

    TextFunctions(Evaluator evaluator) {
        this.evaluator = evaluator;
    }

    Value sub(Scoped argument) {
        List<Scoped> arguments =
                argument.raw() instanceof Sequence ? argument.arguments("Fn::Sub", 1, 2) : List.of(argument);
        Value format = Scalars.require(evaluator.evaluate(arguments.get(0)), "the text of Fn::Sub");
        Value variables = arguments.size() == 2 ? evaluator.evaluate(arguments.get(1)) : Value.of(null);
        if (!(format instanceof Text text)) {
            return Evaluator.derived(format, "sub").identifiedAs(null);
        }
        List<Value> parts = new ArrayList<>();
        Matcher matcher = VARIABLE.matcher(text.text());
        int done = 0;
        while (matcher.find()) {
            parts.add(Value.of(text.text().substring(done, matcher.start())));
            parts.add(variable(matcher.group(1), variables, argument));
            done = matcher.end();
        }
        parts.add(Value.of(Loops.substitute(text.text().substring(done), argument.variables(), argument.at())));
        return concatenate(parts, argument.at());
    }

    private Value variable(String written, Value variables, Scoped scope) {
        if (written.startsWith("!")) {
            return Value.of("${" + written.substring(1) + "}");
        }
        String name = written.strip();
        Value value = variables.get(name);
        if (value.isAbsent()
                && !(variables instanceof Mapping given && given.members().containsKey(name))) {
            value = name.contains(".") ? Evaluator.fromResource(name) : evaluator.ref(Value.of(name), scope);
        }
        return Scalars.require(value, "variable " + Printable.brief(name) + " of Fn::Sub");
    }

    Value join(List<Scoped> arguments) {
        Value delimiter = Scalars.require(evaluator.evaluate(arguments.get(0)), "the delimiter of Fn::Join");
        Value list = evaluator.evaluate(arguments.get(1));
        if (list instanceof Unknown) {
            return Evaluator.derived(list, "join " + Scalars.outline(delimiter));
        }
        List<Value> parts = new ArrayList<>();
        for (Value item : Evaluator.items(list, "the second argument of Fn::Join")) {
            if (mayVanish(item)) {
                return Evaluator.derived(item, "join");
            }
            if (!parts.isEmpty()) {
                parts.add(delimiter);
            }
            parts.add(Scalars.require(item, "an item of Fn::Join"));
        }
        return concatenate(parts, list.at());
    }

    Value split(List<Scoped> arguments) {
        Value delimiter = Scalars.require(evaluator.evaluate(arguments.get(0)), "the delimiter of Fn::Split");
        Value source = Scalars.require(evaluator.evaluate(arguments.get(1)), "the second argument of Fn::Split");
        if (!(delimiter instanceof Text by) || by.text().isEmpty()) {
            return Evaluator.derived(delimiter, "split").identifiedAs(null);
        }
        if (!(source instanceof Text text)) {
            return Evaluator.derived(source, "split " + by.text());
        }
        evaluator.spend(text.text().length(), source.at());
        return Value.of(Arrays.asList(text.text().split(Pattern.quote(by.text()), -1)));
    }

    Value select(List<Scoped> arguments) {
        Value index = evaluator.evaluate(arguments.get(0));
        if (index instanceof Unknown) {
            return Evaluator.derived(index, "select").identifiedAs(null);
        }
        int position = index.asText()
                .filter(text -> text.matches("\\d{1,9}"))
                .map(Integer::parseInt)
                .orElseThrow(() -> ShapeException.expected("the index of Fn::Select", "a whole number", index));
        Value list = evaluator.evaluate(arguments.get(1));
        if (list instanceof Unknown) {
            return Evaluator.derived(list, "item " + position);
        }
        if (list instanceof Sequence sequence && position < sequence.items().size()) {
            return sequence.items().get(position).resolved();
        }
        throw new ShapeException("Fn::Select needs a list with an item at index " + position, list.at());
    }

    Value length(Scoped argument) {
        Value list = evaluator.evaluate(argument);
        if (list instanceof Unknown) {
            return Evaluator.derived(list, "length").butSet();
        }
        List<Value> items = Evaluator.items(list, "the argument of Fn::Length");
        return items.stream()
                .filter(TextFunctions::mayVanish)
                .findFirst()
                .<Value>map(item -> Evaluator.derived(item, "length").butSet())
                .orElse(Value.of(items.size()));
    }

    /** An unknown of which nothing is known may be {@code AWS::NoValue}, and drop out of its list. */
    private static boolean mayVanish(Value item) {
        return item instanceof Unknown unknown && unknown.identity() == null && !unknown.set();
    }

    private Value concatenate(List<Value> parts, Position at) {
        long length = 0;
        for (Value part : parts) {
            length += part instanceof Unknown unknown && unknown.identity() != null
                    ? Math.max(unknown.identity().length(), unknown.outline().length())
                    : Scalars.outline(part).length();
        }
        Limit.TEXT_LENGTH.check(length, at);
        evaluator.spend(parts.size() + (int) (length / 16), at);
        return Scalars.concatenate(parts, at);
    }
}
