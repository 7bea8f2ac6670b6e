package com.mycompany.testing.mytesthook.cli;

import com.mycompany.testing.mytesthook.policy.Settings;
import com.mycompany.testing.mytesthook.value.Printable;
import com.mycompany.testing.mytesthook.value.ShapeException;
import com.mycompany.testing.mytesthook.value.Value;
import com.mycompany.testing.mytesthook.value.Value.Mapping;
import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;

/** Reads the document given to {@code set-type-configuration}, or any level of it down to its {@code Properties}. */
final class ConfigurationFile {
    private static final Set<String> HOOK_KEYS = Set.of(
            "HookInvocationStatus",
            "TargetStacks",
            "TargetOperations",
            "FailureMode",
            "Properties",
            "StackFilters",
            "TargetFilters",
            "EncryptionConfiguration");

    private ConfigurationFile() {}

    static Settings read(Value document) {
        if (!(document instanceof Mapping)) {
            throw ShapeException.expected("the configuration", "an object", document);
        }
        Value hook = unwrap(unwrap(document, "CloudFormationConfiguration"), "HookConfiguration");
        if (hook instanceof Mapping mapping
                && (!hook.equals(document)
                        || !Collections.disjoint(mapping.members().keySet(), HOOK_KEYS))) {
            requireOnly(mapping, HOOK_KEYS);
            return Settings.from(hook.get("Properties"));
        }
        return Settings.from(hook);
    }

    private static Value unwrap(Value value, String key) {
        if (!(value instanceof Mapping mapping) || !mapping.members().containsKey(key)) {
            return value;
        }
        requireOnly(mapping, Set.of(key));
        if (!(value.get(key) instanceof Mapping inner)) {
            throw ShapeException.expected(key, "an object", value.get(key));
        }
        return inner;
    }

    /** A misspelt or misplaced key would otherwise leave the defaults in force without a word. */
    private static void requireOnly(Mapping mapping, Set<String> known) {
        mapping.members().forEach((key, value) -> {
            if (!known.contains(key)) {
                throw new ShapeException(
                        Printable.quote(key) + " does not belong here; expected "
                                + String.join(", ", new TreeSet<>(known)),
                        value.at());
            }
        });
    }
}
