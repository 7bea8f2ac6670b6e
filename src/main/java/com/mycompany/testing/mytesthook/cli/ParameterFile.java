package com.mycompany.testing.mytesthook.cli;

import com.mycompany.testing.mytesthook.value.Position;
import com.mycompany.testing.mytesthook.value.Printable;
import com.mycompany.testing.mytesthook.value.Scalars;
import com.mycompany.testing.mytesthook.value.ShapeException;
import com.mycompany.testing.mytesthook.value.Value;
import com.mycompany.testing.mytesthook.value.Value.Mapping;
import com.mycompany.testing.mytesthook.value.Value.Sequence;
import com.mycompany.testing.mytesthook.value.Value.Text;
import com.mycompany.testing.mytesthook.value.Value.Unknown;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;

/** Reads parameter values as the AWS CLI, CodePipeline or a flat map gives them. */
final class ParameterFile {
    private ParameterFile() {}

    static Map<String, Value> read(Value document) {
        // CodePipeline puts them under Parameters, beside Tags and StackPolicy.
        Value nested = document.get("Parameters");
        boolean pipeline = nested instanceof Mapping || nested instanceof Sequence;
        boolean pipelineWithoutAny =
                document.get("Tags") instanceof Mapping || document.get("StackPolicy") instanceof Mapping;
        Value given = pipeline ? nested : document;
        Map<String, Value> values = new LinkedHashMap<>();
        if (given instanceof Sequence list) {
            list.items().forEach(entry -> addEntry(values, entry));
        } else if (!(given instanceof Mapping mapping)) {
            throw ShapeException.expected("the parameters", "a list or an object", given);
        } else if (pipeline || !pipelineWithoutAny) {
            mapping.members().forEach((key, value) -> values.put(key, value(key, value)));
        }
        return values;
    }

    /** Adds {@code Key=Value}. The value may be empty, or hold more equals signs. */
    static void addPair(Map<String, Value> values, String pair, Position at) {
        int equals = pair.indexOf('=');
        if (equals < 1) {
            throw new ShapeException("expected Key=Value, but found " + Printable.quote(pair), at);
        }
        values.put(pair.substring(0, equals), Value.of(pair.substring(equals + 1)));
    }

    private static void addEntry(Map<String, Value> values, Value entry) {
        if (entry instanceof Text pair) {
            addPair(values, pair.text(), pair.at());
            return;
        }
        String key = entry.get("ParameterKey")
                .asText()
                .filter(name -> !name.isBlank())
                .orElseThrow(() -> ShapeException.expected("ParameterKey", "a name", entry.get("ParameterKey")));
        boolean keepsPrevious = Boolean.parseBoolean(Scalars.outline(entry.get("UsePreviousValue")));
        values.put(
                key,
                keepsPrevious
                        ? Unknown.because("it keeps its previous value", entry.at())
                        : value(key, entry.get("ParameterValue")));
    }

    private static Value value(String key, Value value) {
        if (value instanceof Sequence list && list.items().stream().allMatch(Text.class::isInstance)) {
            return Value.of(list.items().stream().map(Scalars::outline).collect(Collectors.joining(",")));
        }
        if (!(value instanceof Text)) {
            throw ShapeException.expected("the value of " + Printable.quote(key), "text", value);
        }
        return value;
    }
}
