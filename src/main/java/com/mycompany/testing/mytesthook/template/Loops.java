package com.mycompany.testing.mytesthook.template;

import com.mycompany.testing.mytesthook.value.Position;
import com.mycompany.testing.mytesthook.value.Printable;
import com.mycompany.testing.mytesthook.value.Scalars;
import com.mycompany.testing.mytesthook.value.ShapeException;
import com.mycompany.testing.mytesthook.value.Value;
import com.mycompany.testing.mytesthook.value.Value.Mapping;
import com.mycompany.testing.mytesthook.value.Value.Text;
import com.mycompany.testing.mytesthook.value.Value.Unknown;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Expands {@code Fn::ForEach}. A loop's body is not copied: each entry refers to it with its own variables. */
final class Loops {
    static final String PREFIX = "Fn::ForEach::";
    private static final Pattern PLACEHOLDER = Pattern.compile("[$&]\\{([^{}]+)}");

    private final Evaluator evaluator;
    private final Map<String, Scoped> entries = new LinkedHashMap<>();
    private int made;
    private long keyCharacters;

    private Loops(Evaluator evaluator) {
        this.evaluator = evaluator;
    }

    /** The members of a mapping. A loop over an unknown list gives its body once, marked as doubtful. */
    static Map<String, Scoped> expand(Scoped mapping, Evaluator evaluator) {
        Loops loops = new Loops(evaluator);
        loops.add(mapping, 0);
        return loops.entries;
    }

    private void add(Scoped scoped, int depth) {
        Limit.NESTING.check(depth, scoped.at());
        if (!(scoped.raw() instanceof Mapping mapping)) {
            throw ShapeException.expected("the body of Fn::ForEach", "an object", scoped.raw());
        }
        mapping.members().forEach((key, member) -> {
            if (key.startsWith(PREFIX)) {
                loop(scoped.with(member), depth + 1);
                return;
            }
            String name = scoped.variables().isEmpty() ? key : substitute(key, scoped.variables(), member.at());
            if (depth > 0) {
                Limit.LOOP_ITEMS.check(++made, member.at());
                keyCharacters += name.length();
                Limit.FILE_BYTES.check(keyCharacters, member.at());
            }
            evaluator.spend(1, member.at());
            Scoped earlier = entries.put(name, scoped.with(member));
            if (earlier != null && earlier.doubt() == null && scoped.doubt() == null && !name.equals(Template.MACRO)) {
                throw new ShapeException("Fn::ForEach makes " + Printable.quote(name) + " twice", member.at());
            }
        });
    }

    private void loop(Scoped loop, int depth) {
        List<Scoped> arguments = loop.arguments("Fn::ForEach", 3, 3);
        String variable = arguments
                .get(0)
                .raw()
                .asText()
                .orElseThrow(() -> ShapeException.expected(
                        "the variable of Fn::ForEach", "text", arguments.get(0).raw()));
        Value collection = evaluator.evaluate(arguments.get(1));
        for (Value item : collection instanceof Unknown
                ? List.of(collection)
                : Evaluator.items(collection, "the list of Fn::ForEach")) {
            Map<String, Value> variables = new HashMap<>(loop.variables());
            evaluator.spend(1 + variables.size(), loop.at());
            variables.put(
                    variable,
                    item instanceof Unknown unknown
                            ? unknown.identifiedAs(null)
                            : Scalars.require(item, "an item of Fn::ForEach"));
            String doubt = item instanceof Unknown unknown ? unknown.reason() : loop.doubt();
            add(new Scoped(arguments.get(2).raw(), Map.copyOf(variables), doubt), depth);
        }
    }

    /** Fills in <code>${Name}</code>, and <code>&amp;{Name}</code>, which keeps only letters and digits. */
    static String substitute(String text, Map<String, Value> variables, Position at) {
        StringBuilder filled = new StringBuilder();
        Matcher matcher = PLACEHOLDER.matcher(text);
        while (matcher.find()) {
            String value = variables.get(matcher.group(1)) instanceof Text known
                    ? matcher.group().startsWith("&") ? known.text().replaceAll("[^A-Za-z0-9]", "") : known.text()
                    : matcher.group();
            matcher.appendReplacement(filled, Matcher.quoteReplacement(value));
            Limit.TEXT_LENGTH.check(filled.length(), at);
        }
        return matcher.appendTail(filled).toString();
    }
}
