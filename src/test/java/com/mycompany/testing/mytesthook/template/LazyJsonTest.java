package com.mycompany.testing.mytesthook.template;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.mycompany.testing.mytesthook.value.Position;
import com.mycompany.testing.mytesthook.value.Value;
import com.mycompany.testing.mytesthook.value.Value.Mapping;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Jackson is the reference: the quick reader gives the same tree, or none. */
class LazyJsonTest {
    private static final List<String> STRINGS = Stream.of(
                    "",
                    "a",
                    "Ref",
                    "\\u0052ef",
                    "café 表示",
                    "\\\\",
                    "\\\"}]",
                    "\\/\\b\\f\\n\\r\\t",
                    "\\uD7FF\\ue000",
                    "// ,:")
            .map(text -> '"' + text + '"')
            .toList();
    private static final List<String> WORDS =
            List.of("true", "false", "null", "0", "-0", "1.10", "-12", "-0.5", "123456789012345678901234567890");
    private static final List<String> SPACES = List.of("", "", " ", "\t", "\n", "\n\n  ");
    private static final String SLIPS = "{}[]\",:\\/#'0-+.eu \n\0\177\u00FF\u00A0";

    private static String any(Random random, List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static String spaced(Random random, String token) {
        return any(random, SPACES) + token + any(random, SPACES);
    }

    private static String json(Random random, int depth) {
        int kind = depth == 0 ? 2 : random.nextInt(depth < 4 ? 4 : 2);
        if (kind < 2) {
            return spaced(random, any(random, kind == 0 ? STRINGS : WORDS));
        }
        String contents = IntStream.range(0, random.nextInt(4))
                .mapToObj(i -> (kind == 2 ? spaced(random, any(random, STRINGS)) + ":" : "") + json(random, depth + 1))
                .collect(Collectors.joining(","));
        return spaced(random, (kind == 2 ? "{%s}" : "[%s]").formatted(spaced(random, contents)));
    }

    private static void assertSameTree(String text) {
        Value expected = JsonReader.read(text);

        // The text shows the order of members, which equality leaves out.
        assertThat(LazyJson.read(text)).as(text).isEqualTo(expected).hasToString(expected.toString());
    }

    @Property(tries = 3000)
    void strictJsonGivesTheSameValuesInTheSamePlaces(@ForAll long seed) {
        assertSameTree(json(new Random(seed), 0));
    }

    @Property(tries = 1000)
    void afterAnySlipItGivesTheSameTreeOrNone(@ForAll long seed) {
        Random random = new Random(seed);
        String sound = json(random, 0);
        for (int at = 0; at < sound.length(); at++) {
            String before = sound.substring(0, at);
            String slip = before + SLIPS.charAt(random.nextInt(SLIPS.length()));
            for (String text : List.of(
                    before,
                    before + sound.substring(at + 1),
                    slip + sound.substring(at),
                    slip + sound.substring(at + 1))) {
                if (LazyJson.read(text) != null) {
                    assertSameTree(text);
                }
            }
        }
    }

    static Stream<String> leftToJackson() {
        return Stream.of(
                "",
                "[1,]",
                "{\"a\": 1,}",
                "[1] // why",
                "[012345678901]",
                "[\"two\nlines\"]",
                "[\"😀\", 1]",
                "[\"\\x\"]",
                "{\"\\uDE00\": 1}",
                "[\"\\u12\"]",
                "[truer]",
                "[1e5]",
                "{1: 2}",
                "[1}",
                "{} {}",
                "[" + "1".repeat(1001) + "]",
                "{\"" + "k".repeat(50_001) + "\": 1}");
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("leftToJackson")
    void whatIsNotPlainJsonIsLeftToJackson(String text) {
        assertThat(LazyJson.read(text)).isNull();
    }

    @ParameterizedTest
    @ValueSource(strings = {"[\"x\" \"y\"]", "{\"b\" 1}", "\"\\q\"", "[}"})
    void aFaultWhereNothingReadsIsStillAnError(String fault) {
        assertThatThrownBy(() -> Documents.parse("{\"Metadata\": {\"a\": {\"b\": " + fault + "}}}"))
                .hasMessageStartingWith("not valid JSON");
    }

    @Test
    void nestingIsLimitedWhereNothingReads() {
        assertSameTree("[".repeat(200) + "1" + "]".repeat(200));
        assertThatThrownBy(() -> Documents.parse("[".repeat(201) + "1" + "]".repeat(201)))
                .hasMessage("over the limit of 200 levels of nesting");
    }

    @Test
    void valuesAreLimitedWhereNothingReads() {
        assertThatThrownBy(() -> Documents.parse("{\"a\": {\"b\": [" + "0,".repeat(500_000) + "0]}}"))
                .hasMessageStartingWith("over the limit of 500,000 values");
    }

    @Test
    void ofDuplicateKeysTheLastWins() {
        Mapping object = (Mapping) LazyJson.read("{\"a\": 1, \"b\": null,\n \"\\u0061\": 2}");

        assertThat(object.members().keySet()).containsExactly("a", "b");
        assertThat(object.members().containsKey("b")).isTrue();
        assertThat(object.get("a")).isEqualTo(new Value.Text("2", new Position(2, 2)));
    }
}
