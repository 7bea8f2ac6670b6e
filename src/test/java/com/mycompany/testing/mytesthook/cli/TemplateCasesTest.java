package com.mycompany.testing.mytesthook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.mycompany.testing.mytesthook.support.Data;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Checks each template in src/test/resources/templates against the model-labelled file beside it. A first line of
 * "# flags:" gives flags. The expected file has a line for each resource, finding, note and error.
 */
class TemplateCasesTest {
    private static final String FOLDER = "src/test/resources/templates";

    static List<Path> templates() {
        return Data.files(FOLDER, ".yml");
    }

    @ParameterizedTest
    @MethodSource("templates")
    void givesTheExpectedResult(Path template) {
        String text = Data.read(template);
        String flags = text.startsWith("# flags:") ? text.substring("# flags:".length(), text.indexOf('\n')) : "";

        JsonNode report = Cli.check(text, StringUtils.split(flags.replace("./", FOLDER + "/") + " --format json"))
                .json();

        List<String> lines = new ArrayList<>();
        for (JsonNode result : report.get("results")) {
            lines.add(result.get("logicalId").asText() + " "
                    + result.get("status").asText());
            result.get("findings")
                    .forEach(finding -> lines.add("  " + finding.get("rule").asText() + " "
                            + finding.get("status").asText() + " " + placed(finding)));
        }
        report.get("notes").forEach(note -> lines.add("note " + placed(note)));
        report.get("errors").forEach(error -> lines.add("error " + placed(error)));
        assertThat(String.join("\n", lines) + "\n")
                .isEqualTo(Data.read(Path.of(template.toString().replace(".yml", ".expected"))));
    }

    private static String placed(JsonNode entry) {
        return entry.path("line").asInt() + ":" + entry.path("column").asInt() + " "
                + entry.get("message").asText();
    }

    static Stream<Arguments> unusable() {
        String queue = "Resources: {Q: {Type: 'AWS::SQS::Queue', Properties: {KmsMasterKeyId: %s}}}\n";
        String hundred = IntStream.range(0, 100).mapToObj(i -> "i" + i).toList().toString();
        String loops = "Resources: {Fn::ForEach::A: [A, %s, {Fn::ForEach::B: [B, %s, {Fn::ForEach::C: [C, %s, %s]}]}]}";
        String doubling = "x";
        for (int i = 0; i < 30; i++) {
            doubling = "!Sub ['${a}${a}', {a: " + doubling + "}]";
        }
        return Stream.of(
                Arguments.of("", "it is empty"),
                Arguments.of("Resources: []", "no Resources section"),
                Arguments.of("Resources: {Q: {type: x}}", "Q has no Type"),
                Arguments.of(
                        "Conditions: {A: !Not [!Condition B], B: !Or [true, !Condition A]}\nResources: {}",
                        "circular: A -> B -> A"),
                Arguments.of("Conditions: {A: !Equals [!If [A, a, b], a]}\nResources: {}", "circular: A -> A"),
                Arguments.of(
                        IntStream.range(0, 5000)
                                .mapToObj(i -> "  C%d: !Condition C%d\n".formatted(i, i + 1))
                                .collect(Collectors.joining("", "Conditions:\n", "Resources: {}")),
                        "400 levels"),
                Arguments.of(
                        "Mappings: {a: {b: {c: !FindInMap [a, b, c]}}}\n" + queue.formatted("!FindInMap [a, b, c]"),
                        "400 levels"),
                Arguments.of(queue.formatted(doubling), "one computed value"),
                Arguments.of(
                        loops.formatted(hundred, hundred, hundred, "{'R${A}${B}${C}': {Type: x}}"),
                        "made by Fn::ForEach"),
                Arguments.of(
                        loops.formatted(hundred, hundred, "[a, b, c]", "{'R${A}${B}${C}': {Type: x}}"),
                        "20,000 resources"),
                Arguments.of(
                        loops.formatted(hundred, hundred, hundred, "{Fn::ForEach::D: [D, " + hundred + ", {}]}"),
                        "evaluation steps"),
                Arguments.of("Resources: {Fn::ForEach::A: [A, [a, b], {Same: {Type: x}}]}", "\"Same\" twice"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("unusable")
    void anUnusableTemplateIsRefused(String template, String cause) {
        Cli run = Cli.check(template);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).startsWith("<stdin>:").contains(cause);
    }

    @Test
    void aMalformedKeyIsRefusedUnderAnAlgorithmThatNeedsNone() {
        Cli run = Cli.check("""
                Resources:
                  Logs:
                    Type: AWS::S3::Bucket
                    Properties:
                      BucketEncryption:
                        ServerSideEncryptionConfiguration:
                          - BucketKeyEnabled: true
                            ServerSideEncryptionByDefault: {SSEAlgorithm: AES256, KMSMasterKeyID: !Join [a]}
                """);

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).contains("Fn::Join needs a list of 2. [invalid-properties]");
    }

    @Test
    void tooManyUnknownsLeaveARuleUndecidedRatherThanGuessed() {
        String conditions = IntStream.range(0, 30)
                .mapToObj(i -> "C%d: !Equals [!Base64 x, y]".formatted(i))
                .collect(Collectors.joining(", "));
        String parts = IntStream.range(0, 30)
                .mapToObj("!If [C%d, '', ' ']"::formatted)
                .toList()
                .toString();

        JsonNode report = Cli.check("""
                Conditions: {%s}
                Resources:
                  Open: {Type: 'AWS::SQS::Queue', Properties: {KmsMasterKeyId: !Join ['', %s]}}
                  Bare: {Type: 'AWS::SQS::Queue', Properties: {QueueName: !Join ['', %s]}}
                """.formatted(conditions, parts, parts), "--format", "json")
                .json();

        assertThat(report.get("results")
                        .valueStream()
                        .map(result -> result.get("status").asText()))
                .containsExactly("UNDECIDED", "FAILED");
    }
}
