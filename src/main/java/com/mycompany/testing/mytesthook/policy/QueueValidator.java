package com.mycompany.testing.mytesthook.policy;

import com.mycompany.testing.mytesthook.policy.Finding.Fix;
import com.mycompany.testing.mytesthook.value.Scalars;
import com.mycompany.testing.mytesthook.value.Truth;
import com.mycompany.testing.mytesthook.value.Value.Text;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** The rules for {@code AWS::SQS::Queue}. */
record QueueValidator(Settings settings) implements Validator {
    private static final String KEY_LINE = "KmsMasterKeyId: " + KeyRules.EXAMPLE_KEY;
    private static final String MANAGED_LINE = "SqsManagedSseEnabled: true";

    @Override
    public List<Finding> create(Property properties) {
        return encryption(properties, () -> Truth.YES);
    }

    /** SQS switches SSE-SQS on by default only at creation. Later, omitting the property leaves it as it is. */
    @Override
    public List<Finding> keep(Property before, Property after) {
        return encryption(after, () -> usesManagedSse(before));
    }

    private List<Finding> encryption(Property properties, Supplier<Truth> managedWhenOmitted) {
        Property key = key(properties);
        Property managed = managed(properties);
        boolean allowed = settings.allowSqsManagedSse();
        Truth encrypted = key.isSet();
        if (allowed && encrypted != Truth.YES) {
            encrypted = encrypted.or(managed.isOn(managedWhenOmitted.get()));
        }
        Fix fix = allowed
                ? new Fix("Set SqsManagedSseEnabled to true, or KmsMasterKeyId to a KMS key.", MANAGED_LINE)
                : new Fix("Set KmsMasterKeyId to a KMS key; SSE-SQS is not accepted.", KEY_LINE);
        Property culprit = key.isUnknown() || !allowed ? key : managed;
        return Finding.when(
                        encrypted.not(),
                        Rule.QUEUE_ENCRYPTION,
                        allowed ? "there is no KmsMasterKeyId, and SSE-SQS is off" : "there is no KmsMasterKeyId",
                        Property.doubt(key, managed),
                        fix,
                        culprit.writtenAt())
                .map(finding -> finding.aboutUnknown(culprit))
                .stream()
                .toList();
    }

    @Override
    public List<Finding> update(Property before, Property after) {
        Property oldKey = key(before);
        Property key = key(after);
        if (key.isSet() == Truth.YES) {
            return List.of();
        }
        boolean sameKey = Scalars.same(oldKey.scalar(), key.scalar()) == Truth.YES;
        Optional<Finding> keyRemoved = Finding.when(
                sameKey ? Truth.NO : oldKey.isSet().and(key.isSet().not()),
                Rule.QUEUE_ENCRYPTION_REMOVED,
                "the update removes KmsMasterKeyId, which does not switch SSE-SQS on",
                "the update may remove the key, since " + Property.doubt(key, oldKey),
                new Fix("Keep KmsMasterKeyId, or set it to another key.", KEY_LINE),
                key.writtenAt());
        if (keyRemoved.filter(Finding::failed).isPresent()) {
            return List.of(keyRemoved.get());
        }
        Property managed = managed(after);
        Truth off = managed.isOn(Truth.YES).not();
        boolean sameFlag = Scalars.same(managed(before).scalar(), managed.scalar()) == Truth.YES;
        Optional<Finding> switchedOff = Finding.when(
                sameFlag
                        ? Truth.NO
                        : usesManagedSse(before).and(off).and(key.isSet().not()),
                Rule.QUEUE_ENCRYPTION_REMOVED,
                "the update switches SSE-SQS off, and no key takes over",
                "the update may switch SSE-SQS off, since " + Property.doubt(managed, key, managed(before), oldKey),
                new Fix("Keep SqsManagedSseEnabled true, or set KmsMasterKeyId to a KMS key.", MANAGED_LINE),
                managed.at());
        return keyRemoved.or(() -> switchedOff).stream().toList();
    }

    @Override
    public List<Property> keys(Property properties) {
        return List.of(key(properties));
    }

    @Override
    public Truth replaces(Property before, Property after) {
        Property was = before.member("FifoQueue");
        Property is = after.member("FifoQueue");
        Truth fifoChanges = was.value() instanceof Text && is.value() instanceof Text
                ? Truth.of(was.isOn(Truth.NO) != is.isOn(Truth.NO))
                : Validator.differs(before, after, "FifoQueue");
        return Validator.differs(before, after, "QueueName").or(fifoChanges);
    }

    @Override
    public Truth willCount(Property properties) {
        return create(properties).stream()
                .map(finding -> finding.failed() ? Truth.NO : Truth.MAYBE)
                .reduce(Truth.YES, Truth::and);
    }

    @Override
    public Quota quota() {
        boolean allowed = settings.allowSqsManagedSse();
        return new Quota(
                Rule.MIN_QUEUES,
                "minQueues",
                settings.minQueues(),
                allowed ? Set.of(Algorithm.KMS, Algorithm.AES256) : Set.of(Algorithm.KMS),
                "with a KMS key" + (allowed ? " or SSE-SQS" : "") + " in this Region");
    }

    private static Truth usesManagedSse(Property properties) {
        return key(properties).isSet().not().and(managed(properties).isOn(Truth.YES));
    }

    private static Property key(Property properties) {
        return properties.member("KmsMasterKeyId");
    }

    private static Property managed(Property properties) {
        return properties.member("SqsManagedSseEnabled");
    }
}
