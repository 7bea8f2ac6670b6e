package com.mycompany.testing.mytesthook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.amazonaws.encryptionsdk.AwsCrypto;
import com.amazonaws.encryptionsdk.CommitmentPolicy;
import com.amazonaws.encryptionsdk.kms.KmsMasterKeyProvider;
import com.amazonaws.services.kms.AbstractAWSKMS;
import com.amazonaws.services.kms.model.GenerateDataKeyRequest;
import com.amazonaws.services.kms.model.GenerateDataKeyResult;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.mycompany.testing.mytesthook.support.Data;
import com.mycompany.testing.mytesthook.support.FakeAccount;
import com.mycompany.testing.mytesthook.support.FakeAws;
import com.mycompany.testing.mytesthook.support.Hook;
import com.mycompany.testing.mytesthook.support.Lambda;
import com.mycompany.testing.mytesthook.support.Requests;
import com.mycompany.testing.mytesthook.support.Server;
import com.mycompany.testing.mytesthook.support.Server.Call;
import com.mycompany.testing.mytesthook.support.Server.Reply;
import com.mycompany.testing.mytesthook.support.Shell;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * In AWS, credentials arrive encrypted and the wrapper decrypts them with SDK v1, the Encryption SDK and Bouncy Castle.
 * No contract test goes that way, so this is what shows that the JAR was not trimmed too far. All of it is over TLS.
 */
class ProductionPathIT {
    private static final String KEY = "arn:aws:kms:us-west-2:111122223333:key/hook";
    private static final String PASSWORD = "loopback";

    private final List<String> platformCalls = new CopyOnWriteArrayList<>();

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(names = {"ForbidEncryptAllowDecrypt", "RequireEncryptRequireDecrypt"})
    void encryptedCredentialsReachS3AndTheLogGroup(CommitmentPolicy messageFormat) throws Exception {
        try (FakeAws aws = new FakeAws();
                Server endpoint = new Server(call -> answer(call, aws), tls());
                Lambda lambda = new Lambda(
                        endpoint.url(),
                        Shell.jar() + File.pathSeparator + pointSdkV1At(endpoint),
                        List.of(
                                "-Djavax.net.ssl.trustStore=" + folder.resolve("keys.p12"),
                                "-Djavax.net.ssl.trustStorePassword=" + PASSWORD))) {
            FakeAccount account = aws.serve(FakeAccount.of("""
                    {buckets: {other: 'aws:kms'}, queues: {other: 'aws:kms'}, stacks: {shop: {resources: {Mine: {type: bucket, id: mine}}}}}"""));
            aws.payload =
                    "{\"template\": \"Resources: {Q: {Type: 'AWS::SQS::Queue', Properties: {KmsMasterKeyId: typo}}}\"}";
            ObjectNode stack = Requests.of("create", "STACK", "{}", "verifyKmsKeys: true");
            Requests.data(stack).put("payload", endpoint.url() + "/payload");
            Function<ObjectNode, String> verdict =
                    request -> Hook.verdict(lambda.invoke(sealed(request, messageFormat)));

            assertThat(verdict.apply(Requests.delete(Requests.BUCKET, 1)))
                    .as(lambda.log())
                    .isEqualTo("SUCCESS");
            assertThat(verdict.apply(Requests.delete(Requests.QUEUE, 2))).isEqualTo("NonCompliant");
            assertThat(verdict.apply(stack)).isEqualTo("NonCompliant");

            assertThat(platformCalls).startsWith("AssumeRole by PLATFORM", "Decrypt by ASSUMED");
            assertThat(account.actions())
                    .contains("s3:GetEncryptionConfiguration", "sqs:GetQueueAttributes", "kms:DescribeKey");
            assertThat(List.copyOf(aws.telemetry))
                    .allMatch(call -> call.startsWith("OWNER "))
                    .anyMatch(call -> call.contains("PutLogEvents")
                            && call.contains("hook-log")
                            && call.contains("minQueues is 2"))
                    .anyMatch(call -> call.contains("PutMetricData") && call.contains("HandlerInvocationCount"))
                    .noneMatch(call -> call.contains("never-show-this"));
            assertThat(lambda.log()).doesNotContain("never-show-this", "An error occurred", "NoClassDefFound");

            ObjectNode damaged = sealed(Requests.delete(Requests.BUCKET, 1), messageFormat);
            Requests.data(damaged).put("callerCredentials", "AAAA");
            assertThat(Hook.verdict(lambda.invoke(damaged))).isEqualTo("AccessDenied");
        }
    }

    /** STS and the platform's KMS, whose data keys are their own ciphertext. */
    private Reply answer(Call call, FakeAws aws) throws InterruptedException {
        String signer = call.header("Authorization").replaceAll(".*Credential=(\\w+).*", "$1");
        if (call.body().contains("Action=AssumeRole")) {
            platformCalls.add("AssumeRole by " + signer);
            return Reply.ok(Server.xml(
                    "AssumeRoleResponse",
                    Server.xml(
                            "AssumeRoleResult",
                            Server.xml(
                                    "Credentials",
                                    Server.xml("AccessKeyId", "ASSUMED"),
                                    Server.xml("SecretAccessKey", "s"),
                                    Server.xml("SessionToken", "t"),
                                    Server.xml("Expiration", "2999-01-01T00:00:00Z")))));
        }
        if (call.header("X-Amz-Target").endsWith(".Decrypt")) {
            platformCalls.add("Decrypt by " + signer);
            return Reply.ok(Data.JSON
                    .createObjectNode()
                    .put("KeyId", KEY)
                    .set("Plaintext", Data.json(call.body()).get("CiphertextBlob")));
        }
        return aws.answer(call);
    }

    private static ObjectNode sealed(ObjectNode request, CommitmentPolicy format) {
        KmsMasterKeyProvider keys = KmsMasterKeyProvider.builder()
                .withDefaultRegion(Requests.REGION)
                .withCustomClientFactory(region -> new AbstractAWSKMS() {
                    @Override
                    public GenerateDataKeyResult generateDataKey(GenerateDataKeyRequest asked) {
                        byte[] key = new byte[asked.getNumberOfBytes()];
                        new Random(1).nextBytes(key);
                        return new GenerateDataKeyResult()
                                .withKeyId(KEY)
                                .withPlaintext(ByteBuffer.wrap(key))
                                .withCiphertextBlob(ByteBuffer.wrap(key));
                    }
                })
                .buildStrict(KEY);
        ObjectNode data = Requests.data(Requests.withLogGroup(request));
        for (String field : List.of("callerCredentials", "providerCredentials")) {
            byte[] message = AwsCrypto.builder()
                    .withCommitmentPolicy(format)
                    .build()
                    .encryptData(keys, data.get(field).asText().getBytes(UTF_8))
                    .getResult();
            data.put(field, Base64.getEncoder().encodeToString(message));
        }
        data.put("hookEncryptionKeyArn", KEY).put("hookEncryptionKeyRole", "arn:aws:iam::111122223333:role/decrypt");
        return request;
    }

    /** SDK v1 knows no AWS_ENDPOINT_URL, but prefers this file to its own if the class path has it. */
    private Path pointSdkV1At(Server endpoint) throws IOException {
        Path file = Files.createDirectories(folder.resolve("com/amazonaws/partitions/override"))
                .resolve("endpoints.json");
        Files.writeString(file, Data.yaml("""
                version: 3
                partitions:
                  - {partition: aws, dnsSuffix: invalid, regionRegex: '.*', regions: {us-west-2: {description: loopback}},
                     defaults: {hostname: '%s', protocols: [https], signatureVersions: [v4]},
                     services: {sts: {endpoints: {us-west-2: {}}}, kms: {endpoints: {us-west-2: {}}}}}
                """.formatted(endpoint.address())).toString());
        return folder;
    }

    private SSLContext tls() throws Exception {
        Path store = folder.resolve("keys.p12");
        Shell.run(
                        Path.of(Shell.JAVA).resolveSibling("keytool").toString(),
                        "-genkeypair",
                        "-keyalg",
                        "EC",
                        "-dname",
                        "CN=loopback",
                        "-ext",
                        "san=ip:127.0.0.1",
                        "-keystore",
                        store.toString(),
                        "-storepass",
                        PASSWORD)
                .succeeded();
        KeyManagerFactory keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
        keys.init(KeyStore.getInstance(store.toFile(), PASSWORD.toCharArray()), PASSWORD.toCharArray());
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(keys.getKeyManagers(), null, null);
        return context;
    }
}
