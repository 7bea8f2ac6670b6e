package com.mycompany.testing.mytesthook.policy;

import com.mycompany.testing.mytesthook.value.Glob;
import com.mycompany.testing.mytesthook.value.Printable;
import com.mycompany.testing.mytesthook.value.ShapeException;
import com.mycompany.testing.mytesthook.value.Value;
import com.mycompany.testing.mytesthook.value.Value.Mapping;
import com.mycompany.testing.mytesthook.value.Value.Sequence;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The type configuration, checked. The hook's schema documents each setting. */
public record Settings(
        Set<Algorithm> algorithms,
        int minBuckets,
        int minQueues,
        boolean requireBucketKey,
        boolean allowSqsManagedSse,
        boolean allowAlgorithmUpgrade,
        List<Glob> allowedKmsKeys,
        boolean requireCustomerManagedKey,
        boolean verifyKmsKeys,
        List<Glob> exemptResources) {

    public static final List<String> NAMES = List.of(
            "encryptionAlgorithm",
            "minBuckets",
            "minQueues",
            "requireBucketKey",
            "allowSqsManagedSse",
            "allowAlgorithmUpgrade",
            "allowedKmsKeys",
            "requireCustomerManagedKey",
            "verifyKmsKeys",
            "exemptResources");

    /**
     * Reads a mapping of settings. What is absent has its default.
     *
     * @throws ShapeException naming the first setting that is unknown or makes no sense
     */
    public static Settings from(Value given) {
        if (given instanceof Mapping mapping) {
            mapping.members().forEach(Settings::requireKnown);
        } else if (!given.isAbsent()) {
            throw ShapeException.expected("the settings", "an object", given);
        }
        return new Settings(
                algorithms(given.get("encryptionAlgorithm")),
                count(given, "minBuckets"),
                count(given, "minQueues"),
                flag(given, "requireBucketKey", true),
                flag(given, "allowSqsManagedSse", false),
                flag(given, "allowAlgorithmUpgrade", false),
                globs(given, "allowedKmsKeys", "(?s).*\\S.*", "a key id, ARN or alias"),
                flag(given, "requireCustomerManagedKey", false),
                flag(given, "verifyKmsKeys", false),
                globs(given, "exemptResources", "[^/\\s]+(/[^/\\s]+)?", "a name or stack/LogicalId"));
    }

    /** These settings without the checks that need an account. */
    public Settings offline() {
        return new Settings(
                algorithms,
                0,
                0,
                requireBucketKey,
                allowSqsManagedSse,
                allowAlgorithmUpgrade,
                allowedKmsKeys,
                requireCustomerManagedKey,
                false,
                exemptResources);
    }

    /** Throws {@link ShapeException} if no setting has this name. */
    public static void requireKnown(String name, Value value) {
        if (!NAMES.contains(name)) {
            throw new ShapeException(
                    Printable.quote(name) + " is not a setting; the settings are " + String.join(", ", NAMES),
                    value.at());
        }
    }

    private static Set<Algorithm> algorithms(Value value) {
        if (value.isAbsent()) {
            return Set.of(Algorithm.AES256);
        }
        String shape = "AES256, aws:kms, aws:kms:dsse or a comma-separated list of them";
        return Arrays.stream(value.asText().orElse("").split(",", -1))
                .map(id -> Algorithm.named(id.strip())
                        .orElseThrow(() -> ShapeException.expected("encryptionAlgorithm", shape, value)))
                .collect(Collectors.toUnmodifiableSet());
    }

    private static int count(Value given, String name) {
        Value value = given.get(name);
        return value.isAbsent()
                ? 0
                : Integer.parseInt(matching(value, "[0-9]{1,9}", name, "a whole number from 0 to 999999999"));
    }

    private static boolean flag(Value given, String name, boolean byDefault) {
        Value value = given.get(name);
        return value.isAbsent()
                ? byDefault
                : Boolean.parseBoolean(matching(value, "true|True|TRUE|false|False|FALSE", name, "true or false"));
    }

    private static List<Glob> globs(Value given, String name, String regex, String shape) {
        Value value = given.get(name);
        if (value instanceof Sequence list) {
            return list.items().stream()
                    .map(item -> new Glob(matching(item, regex, "each entry of " + name, shape)))
                    .toList();
        }
        if (!value.isAbsent()) {
            throw ShapeException.expected(name, "a list of patterns", value);
        }
        return List.of();
    }

    private static String matching(Value value, String regex, String name, String shape) {
        return value.asText()
                .filter(text -> text.matches(regex))
                .orElseThrow(() -> ShapeException.expected(name, shape, value));
    }
}
