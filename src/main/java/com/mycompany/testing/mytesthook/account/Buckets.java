package com.mycompany.testing.mytesthook.account;

import com.mycompany.testing.mytesthook.policy.Algorithm;
import com.mycompany.testing.mytesthook.value.Printable;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import software.amazon.awssdk.services.s3.model.GetBucketEncryptionRequest;
import software.amazon.awssdk.services.s3.model.GetBucketEncryptionResponse;
import software.amazon.awssdk.services.s3.model.ListBucketsRequest;
import software.amazon.awssdk.services.s3.model.ListBucketsResponse;
import software.amazon.awssdk.services.s3.model.S3Exception;
import software.amazon.awssdk.services.s3.model.ServerSideEncryptionConfiguration;
import software.amazon.awssdk.services.s3.model.ServerSideEncryptionRule;

/** The buckets of the whole account. */
record Buckets(Caller caller) implements Inventory {
    @Override
    public String listAction() {
        return "s3:ListAllMyBuckets";
    }

    @Override
    public Page<Item> list(@Nullable String token) {
        // Without MaxBuckets, S3 refuses large accounts and leaves out each bucket's Region.
        ListBucketsRequest request = ListBucketsRequest.builder()
                .maxBuckets(PAGE_SIZE)
                .continuationToken(token)
                .build();
        String home = caller.region();
        ListBucketsResponse page = caller.call(
                        listAction(),
                        request,
                        (clients, signed) -> clients.s3(home).listBuckets(signed))
                .filter(ListBucketsResponse::hasBuckets)
                .orElseThrow(() -> Errors.incomplete(listAction()));
        return new Page<>(
                page.buckets().stream()
                        .map(bucket -> new Item(bucket.name(), StringUtils.defaultIfEmpty(bucket.bucketRegion(), home)))
                        .toList(),
                page.continuationToken());
    }

    @Override
    public boolean complies(Item bucket, Set<Algorithm> accepted) {
        String call = "s3:GetEncryptionConfiguration on bucket " + Printable.quote(bucket.id());
        GetBucketEncryptionRequest request =
                GetBucketEncryptionRequest.builder().bucket(bucket.id()).build();
        return caller.call(call, request, (clients, signed) -> read(clients, signed, bucket.address(), true))
                .map(answer -> algorithms(answer.serverSideEncryptionConfiguration(), call).stream()
                        .allMatch(id ->
                                Algorithm.named(id).filter(accepted::contains).isPresent()))
                .orElse(false);
    }

    private static GetBucketEncryptionResponse read(
            Clients clients, GetBucketEncryptionRequest request, String region, boolean mayRedirect) {
        try {
            return clients.s3(region).getBucketEncryption(request);
        } catch (S3Exception e) {
            if (Errors.code(e).equals("ServerSideEncryptionConfigurationNotFoundError")) {
                return GetBucketEncryptionResponse.builder()
                        .serverSideEncryptionConfiguration(none ->
                                none.rules(ServerSideEncryptionRule.builder().build()))
                        .build();
            }
            String actual = e.awsErrorDetails()
                    .sdkHttpResponse()
                    .firstMatchingHeader("x-amz-bucket-region")
                    .orElse(region);
            if (mayRedirect && !actual.equals(region)) {
                return read(clients, request, actual, false);
            }
            throw e;
        }
    }

    /** A bucket that declares no default has SSE-S3 all the same. */
    private static List<String> algorithms(@Nullable ServerSideEncryptionConfiguration configuration, String call) {
        if (configuration == null || configuration.rules().isEmpty()) {
            throw Errors.incomplete(call);
        }
        List<String> declared = configuration.rules().stream()
                .flatMap(rule -> Stream.ofNullable(rule.applyServerSideEncryptionByDefault()))
                .map(byDefault -> String.valueOf(byDefault.sseAlgorithmAsString()))
                .toList();
        return declared.isEmpty() ? List.of(Algorithm.AES256.toString()) : declared;
    }
}
