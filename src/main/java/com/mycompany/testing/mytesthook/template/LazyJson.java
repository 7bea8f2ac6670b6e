package com.mycompany.testing.mytesthook.template;

import com.mycompany.testing.mytesthook.value.Position;
import com.mycompany.testing.mytesthook.value.Value;
import com.mycompany.testing.mytesthook.value.Value.Absent;
import com.mycompany.testing.mytesthook.value.Value.Mapping;
import com.mycompany.testing.mytesthook.value.Value.Sequence;
import com.mycompany.testing.mytesthook.value.Value.Text;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The tree that {@link JsonReader} gives, with each object built when it is first read. No rule reads most of a
 * generated template, and building it all would be a third of a check of many.
 */
final class LazyJson {
    private final String text;
    private final JsonIndex index;

    private LazyJson(String text, JsonIndex index) {
        this.text = text;
        this.index = index;
    }

    /** Null for a text that {@link JsonIndex} does not take. Reading the tree never fails. */
    static @Nullable Value read(String text) {
        JsonIndex index = JsonIndex.of(text);
        return index == null ? null : new LazyJson(text, index).value(0, index.position(0));
    }

    private Value value(int token, Position at) {
        return switch (text.charAt(index.start(token))) {
            case '{' -> new Mapping(new Members(token), at);
            case '[' -> new Sequence(items(token), at);
            case '"' -> new Text(string(token), at);
            case 'n' -> new Absent(at);
            default -> new Text(text.substring(index.start(token), index.end(token)), at);
        };
    }

    private List<Value> items(int list) {
        List<Value> items = new ArrayList<>();
        for (int item = list + 1; item < index.next(list); item = index.next(item)) {
            items.add(value(item, index.position(item)));
        }
        return items;
    }

    private Map<String, Value> members(int object) {
        Map<String, Value> members = new LinkedHashMap<>(4);
        for (int key = object + 1; key < index.next(object); key = index.next(key + 1)) {
            members.put(string(key), value(key + 1, index.position(key)));
        }
        return members;
    }

    private String string(int token) {
        return index.hasEscapes(token)
                ? JsonReader.read(text.substring(index.start(token), index.end(token)))
                        .asText()
                        .orElseThrow()
                : text.substring(index.start(token) + 1, index.end(token) - 1);
    }

    private final class Members extends AbstractMap<String, Value> {
        private final int object;

        /** Threads that race here build equal maps. */
        private volatile @Nullable Map<String, Value> built;

        Members(int object) {
            this.object = object;
        }

        private Map<String, Value> built() {
            Map<String, Value> members = built;
            if (members == null) {
                members = members(object);
                built = members;
            }
            return members;
        }

        @Override
        public Set<Map.Entry<String, Value>> entrySet() {
            return built().entrySet();
        }

        @Override
        public Set<String> keySet() {
            return built().keySet();
        }

        @Override
        public @Nullable Value get(Object key) {
            return built().get(key);
        }

        @Override
        public boolean containsKey(Object key) {
            return built().containsKey(key);
        }
    }
}
