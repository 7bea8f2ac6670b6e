package com.mycompany.testing.mytesthook.policy;

import com.mycompany.testing.mytesthook.policy.Finding.Fix;
import com.mycompany.testing.mytesthook.value.Glob;
import com.mycompany.testing.mytesthook.value.Printable;
import com.mycompany.testing.mytesthook.value.Scalars;
import com.mycompany.testing.mytesthook.value.Truth;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The rules on the KMS key of any resource.
 *
 * @param kms what KMS says of a key, if it was asked
 * @param pendingAlias whether the same operation may create or redirect an alias, so that KMS's answer may not last
 */
record KeyRules(Settings settings, Function<String, Optional<Key>> kms, Predicate<String> pendingAlias) {
    static final String EXAMPLE_KEY = "!GetAtt MyKey.Arn";
    private static final List<Glob> AWS_ALIASES = List.of(new Glob("alias/aws/*"), new Glob("arn:*:alias/aws/*"));

    List<Finding> check(Property key) {
        boolean configured = !settings.allowedKmsKeys().isEmpty()
                || settings.requireCustomerManagedKey()
                || settings.verifyKmsKeys();
        if (!configured || key.isSet() == Truth.NO) {
            return List.of();
        }
        Optional<Key> live = settings.verifyKmsKeys() ? key.value().asText().flatMap(kms) : Optional.empty();
        return Stream.of(allowed(key), customerManaged(key, live), usable(key, live))
                .flatMap(Optional::stream)
                .map(finding -> finding.about(key.value()))
                .toList();
    }

    private Optional<Finding> allowed(Property key) {
        List<Glob> allowed = settings.allowedKmsKeys();
        if (allowed.isEmpty()) {
            return Optional.empty();
        }
        String patterns = allowed.stream().map(Glob::pattern).collect(Collectors.joining(", "));
        return Finding.when(
                key.isSet()
                        .and(Glob.anyMatches(allowed, Scalars.outline(key.value()))
                                .not()),
                Rule.KMS_KEY_ALLOWED,
                "key " + key.value().describe() + " is not in allowedKmsKeys",
                "the key cannot be matched against allowedKmsKeys, since " + Property.doubt(key),
                new Fix(
                        "Use a key that, as written, matches one of: " + Printable.escape(Printable.cut(patterns, 300))
                                + ".",
                        ""),
                key.at());
    }

    private Optional<Finding> customerManaged(Property key, Optional<Key> live) {
        if (!settings.requireCustomerManagedKey()) {
            return Optional.empty();
        }
        boolean kmsSaysSo = live.orElse(null) instanceof Key.Found found && found.awsManaged();
        return Finding.when(
                Glob.anyMatches(AWS_ALIASES, Scalars.outline(key.value())).or(Truth.of(kmsSaysSo)),
                Rule.KMS_KEY_CUSTOMER_MANAGED,
                "key " + key.value().describe() + " is managed by AWS",
                "the key may be managed by AWS, since " + Property.doubt(key),
                new Fix("Use a customer managed key, such as an AWS::KMS::Key of your own.", useOwn(key)),
                key.at());
    }

    private Optional<Finding> usable(Property key, Optional<Key> live) {
        Fix fix = new Fix("Use an enabled, symmetric encryption key in this Region.", useOwn(key));
        Function<String, Finding> undecided =
                problem -> Finding.of(Rule.KMS_KEY_USABLE, Finding.Status.UNDECIDED, problem, fix, key.at());
        if (settings.verifyKmsKeys() && key.isUnknown()) {
            return Optional.of(undecided.apply("the key cannot be verified, since " + Property.doubt(key)));
        }
        if (live.orElse(null) instanceof Key.Unreadable unreadable) {
            return Optional.of(undecided.apply("the key could not be verified").causedBy(unreadable.fault()));
        }
        return live.flatMap(KeyRules::defect)
                .map(defect -> "key " + key.value().describe() + " " + defect)
                .map(problem -> pendingAlias.test(Scalars.outline(key.value()))
                        ? undecided.apply(problem + ", but this operation may set that alias")
                        : Finding.of(Rule.KMS_KEY_USABLE, Finding.Status.FAILED, problem, fix, key.at()));
    }

    private static Optional<String> defect(Key key) {
        if (key instanceof Key.InOtherRegion other) {
            return Optional.of("is in another Region, " + Printable.brief(other.region()));
        }
        if (!(key instanceof Key.Found found)) {
            return Optional.of("does not exist");
        }
        // A multi-Region key stays usable while its primary Region is being changed.
        if (!Set.of("Enabled", "Updating").contains(found.state())) {
            return Optional.of("is not enabled; its state is " + Printable.brief(found.state()));
        }
        return found.spec().equals("SYMMETRIC_DEFAULT") && found.usage().equals("ENCRYPT_DECRYPT")
                ? Optional.empty()
                : Optional.of("is not a symmetric encryption key; it is "
                        + Printable.brief(found.spec() + " for " + found.usage()));
    }

    private static String useOwn(Property key) {
        return key.isUnknown() ? "" : key.name() + ": " + EXAMPLE_KEY;
    }
}
