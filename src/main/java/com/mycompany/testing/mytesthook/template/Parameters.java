package com.mycompany.testing.mytesthook.template;

import com.mycompany.testing.mytesthook.value.Position;
import com.mycompany.testing.mytesthook.value.Printable;
import com.mycompany.testing.mytesthook.value.Scalars;
import com.mycompany.testing.mytesthook.value.Value;
import com.mycompany.testing.mytesthook.value.Value.Sequence;
import com.mycompany.testing.mytesthook.value.Value.Text;
import com.mycompany.testing.mytesthook.value.Value.Unknown;
import com.mycompany.testing.mytesthook.value.World;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The values of a template's parameters.
 *
 * @param era keeps apart the unknowns of two templates, since a parameter can change in an update
 */
record Parameters(Value declared, Inputs inputs, String era) {
    static final String SSM = "AWS::SSM::Parameter::Value<";

    Optional<Value> valueOf(String name, World world) {
        Value declaration = declared.get(name);
        if (declaration.isAbsent()) {
            return Optional.empty();
        }
        String identity = era + "parameter " + name;
        String type = Scalars.outline(declaration.get("Type"));
        String shown = era + "parameter " + Printable.brief(name);
        if (type.startsWith(SSM)) {
            return Optional.of(Unknown.because(shown + " is read from SSM at deployment", Position.NONE)
                    .identifiedAs(identity));
        }
        Value value = inputs.values()
                .getOrDefault(name, inputs.defaultsApply() ? declaration.get("Default") : Value.of(null));
        if (value instanceof Text text) {
            return Optional.of(isList(declaration) ? Value.of(items(text.text())) : text);
        }
        if (value instanceof Sequence) {
            return Optional.of(value);
        }
        List<String> allowed = isList(declaration) ? List.of() : allowedValues(declaration);
        Unknown unknown =
                Unknown.because(shown + " has no value yet", Position.NONE).identifiedAs(identity);
        return Optional.of(world.oneOf(identity, allowed).map(Value::of).orElse(unknown));
    }

    /** Refuses a given value that CloudFormation would refuse, since a typing error could turn a condition. */
    void checkGiven() {
        inputs.values().forEach((name, value) -> {
            Value declaration = declared.get(name);
            List<String> allowed = allowedValues(declaration);
            boolean literal = !Scalars.outline(declaration.get("Type")).startsWith(SSM);
            if (literal
                    && !allowed.isEmpty()
                    && value instanceof Text text
                    && !allowed.containsAll(isList(declaration) ? items(text.text()) : List.of(text.text()))) {
                throw new InputException(
                        "parameter " + Printable.brief(name) + " is given a value that is not among its AllowedValues: "
                                + Printable.brief(String.join(", ", allowed)),
                        declaration.at());
            }
        });
    }

    private static boolean isList(Value declaration) {
        String type = Scalars.outline(declaration.get("Type"));
        return type.equals("CommaDelimitedList") || type.startsWith("List<");
    }

    private static List<String> items(String text) {
        return Arrays.stream(text.split(",", -1)).map(String::strip).toList();
    }

    private static List<String> allowedValues(Value declaration) {
        return declaration.get("AllowedValues") instanceof Sequence list
                        && list.items().stream().allMatch(Text.class::isInstance)
                ? list.items().stream().map(Scalars::outline).toList()
                : List.of();
    }
}
