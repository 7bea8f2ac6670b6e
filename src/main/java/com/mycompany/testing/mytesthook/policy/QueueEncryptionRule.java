package com.mycompany.testing.mytesthook.policy;

import com.mycompany.testing.mytesthook.value.Truth;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code queue-encryption} */
final class QueueEncryptionRule implements Check {
    @Override
    public List<Finding> create(Subject queue) {
        return check(queue, null);
    }

    @Override
    public List<Finding> keep(Subject before, Subject after) {
        return check(after, QueueSettings.of(before.properties()));
    }

    private static List<Finding> check(Subject subject, @Nullable QueueSettings before) {
        QueueSettings queue = QueueSettings.of(subject.properties());
        Truth encrypted = queue.isEncrypted(subject.settings(), before);
        if (encrypted == Truth.YES) {
            return List.of();
        }
        Draft draft = new Draft(Rule.QUEUE_ENCRYPTION).needs(queue.key());
        if (subject.settings().allowSqsManagedSse()) {
            draft.problem("there is no KmsMasterKeyId, and SSE-SQS is off")
                    .doubtFrom(queue.key(), queue.managed())
                    .fix(
                            "Set SqsManagedSseEnabled to true, or KmsMasterKeyId to a KMS key.",
                            QueueSettings.MANAGED_LINE)
                    .at((queue.key().isUnknown() ? queue.key() : queue.managed()).writtenAt());
        } else {
            draft.problem("there is no KmsMasterKeyId")
                    .doubtFrom(queue.key())
                    .fix("Set KmsMasterKeyId to a KMS key; SSE-SQS is not accepted.", QueueSettings.KEY_LINE)
                    .at(queue.key().writtenAt());
        }
        return draft.when(encrypted.not());
    }
}
