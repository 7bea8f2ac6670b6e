package com.mycompany.testing.mytesthook;

import com.fasterxml.jackson.core.type.TypeReference;
import com.mycompany.testing.mytesthook.hook.Action;
import com.mycompany.testing.mytesthook.hook.Answers;
import com.mycompany.testing.mytesthook.hook.Request;
import com.mycompany.testing.mytesthook.policy.Judge;
import com.mycompany.testing.mytesthook.policy.Kind;
import com.mycompany.testing.mytesthook.policy.Operation;
import com.mycompany.testing.mytesthook.policy.Verdict;
import com.mycompany.testing.mytesthook.value.Value;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import software.amazon.cloudformation.proxy.hook.HookInvocationRequest;
import software.amazon.cloudformation.proxy.hook.HookProgressEvent;
import software.amazon.cloudformation.proxy.hook.targetmodel.HookTargetModel;
import software.amazon.cloudformation.resource.Serializer;

/**
 * Loads the JSON machinery and the rules on other threads while the wrapper sets up TLS on the first. Those three are
 * most of a cold start. It calls nothing outside the JVM, and ends before the first request.
 */
final class WarmUp {
    private static final List<Thread> THREADS = List.of(new Thread(WarmUp::json), new Thread(WarmUp::rules));

    private WarmUp() {}

    static void start() {
        for (Thread thread : THREADS) {
            thread.setDaemon(true);
            thread.start();
        }
    }

    /** Returns at once if the warm-up never started. */
    static void await() {
        try {
            for (Thread thread : THREADS) {
                thread.join(5_000);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static void json() {
        try {
            Serializer serializer = new Serializer();
            HookInvocationRequest<TypeConfigurationModel, CallbackContext> request = serializer.deserialize(
                    "{\"requestData\": {\"targetModel\": {\"a\": [{}]}}}", new TypeReference<>() {});
            HookTargetModel.of(request.getRequestData().getTargetModel());
            serializer.serialize(new HookProgressEvent<CallbackContext>());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void rules() {
        Object rule = Map.of("ServerSideEncryptionByDefault", Map.of("SSEAlgorithm", "aws:kms"));
        Object encryption = Map.of("ServerSideEncryptionConfiguration", List.of(rule));
        Value model = Value.of(Map.of("resourceProperties", Map.of("BucketEncryption", encryption)));
        Operation operation = new Request(Kind.BUCKET.type(), "", "", "", "", model).operation(Action.CREATE);
        Answers.of(operation, new Verdict(new Judge(Request.settings(null), operation).offline(), List.of()));
    }
}
