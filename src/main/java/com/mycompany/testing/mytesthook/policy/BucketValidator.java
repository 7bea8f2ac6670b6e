package com.mycompany.testing.mytesthook.policy;

import com.mycompany.testing.mytesthook.policy.Finding.Fix;
import com.mycompany.testing.mytesthook.value.Position;
import com.mycompany.testing.mytesthook.value.Scalars;
import com.mycompany.testing.mytesthook.value.Truth;
import com.mycompany.testing.mytesthook.value.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rules for {@code AWS::S3::Bucket}. */
record BucketValidator(Settings settings) implements Validator {
    private static final String KEY_LINE = "KMSMasterKeyID: " + KeyRules.EXAMPLE_KEY;
    private static final String BUCKET_KEY_LINE = "BucketKeyEnabled: true";

    /** An entry of {@code ServerSideEncryptionConfiguration} that declares a default, or may. */
    private record Declaration(Property rule, Property byDefault) {
        Property algorithm() {
            return byDefault.member("SSEAlgorithm");
        }

        Property key() {
            return byDefault.member("KMSMasterKeyID");
        }

        Truth uses(Set<Algorithm> algorithms) {
            Property id = algorithm();
            return id.isUnknown()
                    ? Truth.MAYBE
                    : Truth.of(named(id).filter(algorithms::contains).isPresent());
        }
    }

    @Override
    public List<Finding> create(Property properties) {
        List<Declaration> declarations = declarations(properties);
        List<Finding> findings = new ArrayList<>();
        encryption(properties, declarations).ifPresent(findings::add);
        for (Declaration declaration : declarations) {
            algorithm(declaration).ifPresent(findings::add);
            bucketKey(declaration).ifPresent(findings::add);
            kmsKey(declaration).ifPresent(findings::add);
        }
        return findings;
    }

    private Optional<Finding> encryption(Property properties, List<Declaration> declarations) {
        Property[] defaults = declarations.stream().map(Declaration::byDefault).toArray(Property[]::new);
        Truth declared = Arrays.stream(defaults)
                .map(byDefault -> byDefault.isUnknown() ? Truth.MAYBE : Truth.YES)
                .reduce(Truth.NO, Truth::or);
        String yaml = "BucketEncryption:\n  ServerSideEncryptionConfiguration:\n    - ServerSideEncryptionByDefault:\n"
                + algorithmYaml().indent(8) + (needsBucketKey() ? BUCKET_KEY_LINE.indent(6) : "");
        return Finding.when(
                        declared.not(),
                        Rule.BUCKET_ENCRYPTION,
                        "no default encryption is declared",
                        Property.doubt(defaults),
                        new Fix(
                                "Under BucketEncryption, add a ServerSideEncryptionByDefault rule with SSEAlgorithm "
                                        + wanted() + (needsBucketKey() ? ". Set BucketKeyEnabled to true." : "."),
                                yaml.strip()),
                        properties.member("BucketEncryption").writtenAt())
                .map(finding -> finding.aboutUnknown(defaults));
    }

    private Optional<Finding> algorithm(Declaration declaration) {
        Property algorithm = declaration.algorithm();
        Value found = algorithm.scalar();
        return Finding.when(
                        declaration.uses(settings.algorithms()).not(),
                        Rule.BUCKET_ALGORITHM,
                        found.isAbsent()
                                ? "SSEAlgorithm is missing"
                                : "SSEAlgorithm " + found.describe() + " is not accepted",
                        Property.doubt(algorithm),
                        new Fix(
                                "Set SSEAlgorithm to " + wanted()
                                        + (suggested() == Algorithm.AES256
                                                        && !declaration
                                                                .key()
                                                                .value()
                                                                .isAbsent()
                                                ? ", and remove KMSMasterKeyID if you choose AES256."
                                                : "."),
                                algorithmYaml()),
                        algorithm.at())
                .map(finding -> finding.about(found));
    }

    private Optional<Finding> bucketKey(Declaration declaration) {
        Truth required = Truth.of(settings.requireBucketKey())
                .and(declaration.uses(Set.of(Algorithm.DSSE)).not());
        if (required == Truth.NO) {
            return Optional.empty();
        }
        Property enabled = declaration.rule().member("BucketKeyEnabled");
        return Finding.when(
                        required.and(enabled.isOn(Truth.NO).not()),
                        Rule.BUCKET_KEY,
                        "the S3 Bucket Key is not enabled",
                        Property.doubt(enabled, declaration.algorithm()),
                        new Fix("Set BucketKeyEnabled to true, beside ServerSideEncryptionByDefault.", BUCKET_KEY_LINE),
                        enabled.at())
                .map(finding -> finding.aboutUnknown(enabled, declaration.algorithm()));
    }

    private static Optional<Finding> kmsKey(Declaration declaration) {
        Truth required = declaration.uses(Set.of(Algorithm.KMS, Algorithm.DSSE));
        if (required == Truth.NO) {
            return Optional.empty();
        }
        Property key = declaration.key();
        return Finding.when(
                        required.and(key.isSet().not()),
                        Rule.BUCKET_KMS_KEY,
                        "SSEAlgorithm " + declaration.algorithm().value().describe() + " has no KMSMasterKeyID",
                        Property.doubt(key, declaration.algorithm()),
                        new Fix("Set KMSMasterKeyID to the ARN of a KMS key.", KEY_LINE),
                        key.at())
                .map(finding -> finding.aboutUnknown(key, declaration.algorithm()));
    }

    @Override
    public List<Finding> update(Property before, Property after) {
        List<Property> old = algorithms(before);
        List<Property> now = algorithms(after);
        if (old.isEmpty() || sameAlgorithms(old, now)) {
            return List.of();
        }
        Property[] all = Stream.concat(now.stream(), old.stream()).toArray(Property[]::new);
        boolean removed = now.isEmpty() && old.stream().anyMatch(algorithm -> algorithm.isSet() == Truth.YES);
        boolean open = !removed && Arrays.stream(all).anyMatch(Property::isUnknown);
        boolean upgrade = !open && isUpgrade(old, now);
        if (upgrade && settings.allowAlgorithmUpgrade()) {
            return List.of();
        }
        String advice = "Keep SSEAlgorithm " + describe(old)
                + (upgrade ? ", or ask the hook's owner to set allowAlgorithmUpgrade." : ".");
        String yaml = named(old.get(0)).map(id -> "SSEAlgorithm: " + id).orElse("");
        return Finding.when(
                        open ? Truth.MAYBE : Truth.YES,
                        Rule.BUCKET_ALGORITHM_CHANGE,
                        now.isEmpty()
                                ? "the update removes SSEAlgorithm " + describe(old)
                                : "the update changes SSEAlgorithm from " + describe(old) + " to " + describe(now),
                        "the update may change the algorithm, since " + Property.doubt(all),
                        new Fix(open ? "Keep SSEAlgorithm as it was." : advice, yaml),
                        now.isEmpty() ? Position.NONE : now.get(0).at())
                .stream()
                .toList();
    }

    private static boolean sameAlgorithms(List<Property> old, List<Property> now) {
        return allAmong(old, now) && allAmong(now, old);
    }

    private static boolean allAmong(List<Property> some, List<Property> others) {
        Set<@Nullable String> identities = new HashSet<>();
        others.forEach(other -> identities.add(Scalars.identity(other.scalar())));
        identities.remove(null);
        return some.stream().allMatch(one -> identities.contains(Scalars.identity(one.scalar())));
    }

    /** Every algorithm is accepted, and none is weaker than any that the bucket had. */
    private boolean isUpgrade(List<Property> old, List<Property> now) {
        Algorithm strongest = Collections.max(
                old.stream().map(id -> named(id).orElse(Algorithm.DSSE)).toList());
        return !now.isEmpty()
                && now.stream()
                        .allMatch(id -> named(id)
                                .filter(algorithm -> settings.algorithms().contains(algorithm)
                                        && algorithm.compareTo(strongest) >= 0)
                                .isPresent());
    }

    @Override
    public List<Property> keys(Property properties) {
        return declarations(properties).stream().map(Declaration::key).toList();
    }

    @Override
    public Truth replaces(Property before, Property after) {
        return Stream.of("BucketName", "BucketNamePrefix", "BucketNamespace")
                .map(name -> Validator.differs(before, after, name))
                .reduce(Truth.NO, Truth::or);
    }

    @Override
    public Truth willCount(Property properties) {
        // S3 gives SSE-S3 to a bucket that declares nothing.
        return declarations(properties).stream()
                .map(declaration -> declaration.uses(settings.algorithms()))
                .reduce(Truth::and)
                .orElse(Truth.of(settings.algorithms().contains(Algorithm.AES256)));
    }

    @Override
    public Quota quota() {
        return new Quota(
                Rule.MIN_BUCKETS,
                "minBuckets",
                settings.minBuckets(),
                settings.algorithms(),
                "with " + Algorithm.anyOf(settings.algorithms()) + " in this account");
    }

    private static List<Declaration> declarations(Property properties) {
        return properties.member("BucketEncryption").member("ServerSideEncryptionConfiguration").items().stream()
                .map(rule -> new Declaration(rule, rule.member("ServerSideEncryptionByDefault")))
                .filter(declaration -> !declaration.byDefault().value().isAbsent())
                .toList();
    }

    private static List<Property> algorithms(Property properties) {
        return declarations(properties).stream()
                .map(Declaration::algorithm)
                .filter(algorithm -> !algorithm.scalar().isAbsent())
                .toList();
    }

    private static Optional<Algorithm> named(Property algorithm) {
        return algorithm.scalar().asText().flatMap(Algorithm::named);
    }

    private static String describe(List<Property> algorithms) {
        return algorithms.stream()
                .map(id -> id.value().describe())
                .distinct()
                .limit(3)
                .collect(Collectors.joining(" and "));
    }

    private Algorithm suggested() {
        return Collections.min(settings.algorithms());
    }

    private boolean needsBucketKey() {
        return settings.requireBucketKey() && suggested() != Algorithm.DSSE;
    }

    private String wanted() {
        return Algorithm.anyOf(settings.algorithms())
                + (suggested() == Algorithm.AES256 ? "" : ", with a KMSMasterKeyID");
    }

    private String algorithmYaml() {
        return "SSEAlgorithm: " + suggested() + (suggested() == Algorithm.AES256 ? "" : "\n" + KEY_LINE);
    }
}
