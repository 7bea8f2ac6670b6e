package com.mycompany.testing.mytesthook.bench;

import com.fasterxml.jackson.core.type.TypeReference;
import com.mycompany.testing.mytesthook.support.Requests;
import org.json.JSONObject;
import software.amazon.awssdk.services.s3.S3Client;
import software.amazon.awssdk.services.s3.model.GetBucketEncryptionRequest;
import software.amazon.awssdk.services.s3.model.ListBucketsRequest;
import software.amazon.awssdk.services.sqs.SqsClient;
import software.amazon.awssdk.services.sqs.model.GetQueueAttributesRequest;
import software.amazon.awssdk.services.sqs.model.ListQueuesRequest;
import software.amazon.cloudformation.HookInvocationPoint;
import software.amazon.cloudformation.HookLambdaWrapper;
import software.amazon.cloudformation.proxy.AmazonWebServicesClientProxy;
import software.amazon.cloudformation.proxy.HandlerErrorCode;
import software.amazon.cloudformation.proxy.ProgressEvent;
import software.amazon.cloudformation.proxy.hook.HookContext;
import software.amazon.cloudformation.proxy.hook.HookHandlerRequest;
import software.amazon.cloudformation.proxy.hook.HookInvocationRequest;

/** The baseline scan: one page, one resource at a time, each call through the proxy and so with a log line. */
public final class OneAtATimeHook extends HookLambdaWrapper<Object, Object, Object> {
    private final S3Client s3 = S3Client.builder().httpClient(HTTP_CLIENT).build();
    private final SqsClient sqs = SqsClient.builder().httpClient(HTTP_CLIENT).build();

    @Override
    public ProgressEvent<Object, Object> invokeHandler(
            AmazonWebServicesClientProxy proxy,
            HookHandlerRequest request,
            HookInvocationPoint point,
            Object context,
            Object settings) {
        boolean found = request.getHookContext().getTargetName().equals(Requests.BUCKET)
                ? proxy
                        .injectCredentialsAndInvokeV2(
                                ListBucketsRequest.builder().maxBuckets(1000).build(), s3::listBuckets)
                        .buckets()
                        .stream()
                        .map(bucket -> GetBucketEncryptionRequest.builder()
                                .bucket(bucket.name())
                                .build())
                        .anyMatch(read -> proxy.injectCredentialsAndInvokeV2(read, s3::getBucketEncryption)
                                .toString()
                                .contains("aws:kms"))
                : proxy
                        .injectCredentialsAndInvokeV2(
                                ListQueuesRequest.builder().maxResults(1000).build(), sqs::listQueues)
                        .queueUrls()
                        .stream()
                        .map(url -> GetQueueAttributesRequest.builder()
                                .queueUrl(url)
                                .attributeNamesWithStrings("All")
                                .build())
                        .anyMatch(read -> proxy.injectCredentialsAndInvokeV2(read, sqs::getQueueAttributes)
                                .toString()
                                .contains("KmsMasterKeyId"));
        return found
                ? ProgressEvent.success(null, null)
                : ProgressEvent.failed(null, null, HandlerErrorCode.NonCompliant, "none");
    }

    @Override
    protected HookHandlerRequest transform(HookInvocationRequest<Object, Object> request) {
        return new HookHandlerRequest(
                "",
                HookContext.builder()
                        .targetName(request.getRequestData().getTargetName())
                        .build());
    }

    @Override
    protected JSONObject provideHookSchemaJSONObject() {
        return new JSONObject();
    }

    @Override
    protected TypeReference<HookInvocationRequest<Object, Object>> getTypeReference() {
        return new TypeReference<>() {};
    }

    @Override
    protected TypeReference<Object> getModelTypeReference() {
        return new TypeReference<>() {};
    }
}
