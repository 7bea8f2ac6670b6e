package com.mycompany.testing.mytesthook.support;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Locale;

/** Hook requests as CloudFormation sends them. */
public final class Requests {
    public static final String BUCKET = "AWS::S3::Bucket";
    public static final String QUEUE = "AWS::SQS::Queue";
    public static final String ACCOUNT = "123456789012";
    public static final String REGION = "us-west-2";
    public static final String STACK = stackId("shop");

    private Requests() {}

    public static String stackId(String name) {
        return "arn:aws:cloudformation:" + REGION + ":" + ACCOUNT + ":stack/" + name + "/7d2a";
    }

    public static String credentials(String accessKey) {
        return "{\"accessKeyId\":\"" + accessKey
                + "\",\"secretAccessKey\":\"never-show-this\",\"sessionToken\":\"token\"}";
    }

    public static ObjectNode of(String action, String target, JsonNode model, JsonNode settings) {
        ObjectNode request = Data.JSON
                .createObjectNode()
                .put("clientRequestToken", "token")
                .put("awsAccountId", ACCOUNT)
                .put("stackId", STACK)
                .put("hookTypeName", "MyCompany::Testing::MyTestHook")
                .put("actionInvocationPoint", action.toUpperCase(Locale.ROOT) + "_PRE_PROVISION");
        request.set("hookModel", settings);
        request.putObject("requestData")
                .put("targetName", target)
                .put("targetType", target.contains("::") ? "RESOURCE" : target)
                .put("targetLogicalId", "Mine")
                .put("callerCredentials", credentials("CALLER"))
                .set("targetModel", model);
        return request;
    }

    public static ObjectNode of(String action, String target, String model, String settings) {
        return of(action, target, Data.yaml(model), Data.yaml(settings));
    }

    /** Deletes the bucket or queue named "mine", where KMS is required. */
    public static ObjectNode delete(String type, int minimum) {
        return of(
                "delete",
                type,
                "resourceProperties: {BucketName: mine, QueueName: mine}",
                "{encryptionAlgorithm: 'aws:kms', minBuckets: %d, minQueues: %d}".formatted(minimum, minimum));
    }

    public static ObjectNode data(ObjectNode request) {
        return request.withObjectProperty("requestData");
    }

    public static ObjectNode withLogGroup(ObjectNode request) {
        data(request).put("providerCredentials", credentials("OWNER")).put("providerLogGroupName", "hook-log");
        return request;
    }

    public static ObjectNode resumed(ObjectNode request, JsonNode context) {
        ObjectNode next = request.deepCopy();
        next.putObject("requestContext").set("callbackContext", context);
        return next;
    }
}
