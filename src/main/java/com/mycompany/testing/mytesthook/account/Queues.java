package com.mycompany.testing.mytesthook.account;

import com.mycompany.testing.mytesthook.policy.Algorithm;
import com.mycompany.testing.mytesthook.value.Printable;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import software.amazon.awssdk.services.sqs.model.GetQueueAttributesRequest;
import software.amazon.awssdk.services.sqs.model.GetQueueAttributesResponse;
import software.amazon.awssdk.services.sqs.model.ListQueuesRequest;
import software.amazon.awssdk.services.sqs.model.ListQueuesResponse;
import software.amazon.awssdk.services.sqs.model.QueueAttributeName;

/** The queues of this Region. */
record Queues(Caller caller) implements Inventory {
    /** The account and name in a queue's URL, whose host varies. */
    static String idOf(String url) {
        String[] parts = url.split("/", -1);
        return parts.length < 2 ? url : parts[parts.length - 2] + "/" + parts[parts.length - 1];
    }

    @Override
    public String listAction() {
        return "sqs:ListQueues";
    }

    @Override
    public Page<Item> list(@Nullable String token) {
        // Without MaxResults, SQS stops at 1,000 and gives no token.
        ListQueuesRequest request = ListQueuesRequest.builder()
                .maxResults(PAGE_SIZE)
                .nextToken(token)
                .build();
        ListQueuesResponse page = caller.call(
                        listAction(),
                        request,
                        (clients, signed) -> clients.sqs().listQueues(signed))
                .orElseThrow(() -> Errors.incomplete(listAction()));
        return new Page<>(
                page.queueUrls().stream().map(url -> new Item(idOf(url), url)).toList(), page.nextToken());
    }

    @Override
    public boolean complies(Item queue, Set<Algorithm> accepted) {
        GetQueueAttributesRequest request = GetQueueAttributesRequest.builder()
                .queueUrl(queue.address())
                .attributeNames(QueueAttributeName.KMS_MASTER_KEY_ID, QueueAttributeName.SQS_MANAGED_SSE_ENABLED)
                .build();
        return caller.call(
                        "sqs:GetQueueAttributes on queue " + Printable.quote(queue.name()),
                        request,
                        (clients, signed) -> clients.sqs().getQueueAttributes(signed))
                .flatMap(Queues::algorithm)
                .filter(accepted::contains)
                .isPresent();
    }

    private static Optional<Algorithm> algorithm(GetQueueAttributesResponse answer) {
        Map<QueueAttributeName, String> attributes = answer.attributes();
        if (StringUtils.isNotBlank(attributes.get(QueueAttributeName.KMS_MASTER_KEY_ID))) {
            return Optional.of(Algorithm.KMS);
        }
        return Boolean.parseBoolean(attributes.get(QueueAttributeName.SQS_MANAGED_SSE_ENABLED))
                ? Optional.of(Algorithm.AES256)
                : Optional.empty();
    }
}
