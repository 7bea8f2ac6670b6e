package com.mycompany.testing.mytesthook.template;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.mycompany.testing.mytesthook.value.Position;
import com.mycompany.testing.mytesthook.value.Printable;
import com.mycompany.testing.mytesthook.value.Value;
import com.mycompany.testing.mytesthook.value.Value.Absent;
import com.mycompany.testing.mytesthook.value.Value.Mapping;
import com.mycompany.testing.mytesthook.value.Value.Sequence;
import com.mycompany.testing.mytesthook.value.Value.Text;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** JSON to a tree with positions. Of duplicate keys the last wins. */
final class JsonReader {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .build();

    private final JsonParser parser;
    private int values;

    private JsonReader(JsonParser parser) {
        this.parser = parser;
    }

    static Value read(String text) {
        try (JsonParser parser = FACTORY.createParser(text)) {
            JsonReader reader = new JsonReader(parser);
            parser.nextToken();
            Value root = reader.value(reader.here(), 0);
            if (parser.nextToken() != null) {
                throw new InputException("not valid JSON: more text follows the document", reader.here());
            }
            return root;
        } catch (JsonProcessingException e) {
            // Jackson goes on to name its own classes and features, which mean nothing to the reader.
            String cause = String.valueOf(e.getOriginalMessage())
                    .split(" \\((start marker|for \\w+ starting|not recognized)|: enable `|, from `", 2)[0];
            int offset = e.getLocation() == null
                    ? 0
                    : (int) Math.min(text.length(), Math.max(0, e.getLocation().getCharOffset()));
            boolean trailingComma = cause.matches("Unexpected character \\('[]}]'.*")
                    && text.substring(0, offset).stripTrailing().endsWith(",");
            throw new InputException(
                    "not valid JSON: " + (trailingComma ? "a comma follows the last entry" : Printable.brief(cause)),
                    position(e.getLocation()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Value value(Position at, int depth) throws IOException {
        Limit.NESTING.check(depth, at);
        Limit.VALUES.check(++values, at);
        if (parser.hasToken(JsonToken.START_OBJECT)) {
            Map<String, Value> members = new LinkedHashMap<>(4);
            while (parser.nextToken() != JsonToken.END_OBJECT) {
                String key = parser.currentName();
                Position keyAt = here();
                parser.nextToken();
                members.put(key, value(keyAt, depth + 1));
            }
            return new Mapping(members, at);
        }
        if (parser.hasToken(JsonToken.START_ARRAY)) {
            List<Value> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(value(here(), depth + 1));
            }
            return new Sequence(items, at);
        }
        return parser.hasToken(JsonToken.VALUE_NULL) ? new Absent(at) : new Text(parser.getText(), at);
    }

    private Position here() {
        return position(parser.currentTokenLocation());
    }

    private static Position position(@Nullable JsonLocation location) {
        return location == null
                ? Position.NONE
                : new Position(location.getLineNr(), Math.max(1, location.getColumnNr()));
    }
}
