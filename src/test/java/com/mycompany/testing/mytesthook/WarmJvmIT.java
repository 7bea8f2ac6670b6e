package com.mycompany.testing.mytesthook;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.mycompany.testing.mytesthook.support.FakeAccount;
import com.mycompany.testing.mytesthook.support.FakeAws;
import com.mycompany.testing.mytesthook.support.Hook;
import com.mycompany.testing.mytesthook.support.Lambda;
import com.mycompany.testing.mytesthook.support.Requests;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Many callers through one execution environment. */
class WarmJvmIT {
    private static final int CALLERS = 10;

    private record Footprint(long threads, long sockets, long heapBytes) {
        static Footprint of(Lambda lambda) {
            String histogram = lambda.diagnose("GC.class_histogram"); // after a full collection
            String threads = lambda.diagnose("Thread.print");
            assertThat(threads).doesNotContain("mytesthook-aws");
            return new Footprint(
                    threads.lines().filter(line -> line.startsWith("\"")).count(),
                    number(histogram, "(\\d+) +\\d+ +sun\\.nio\\.ch\\.NioSocketImpl "),
                    number(histogram, "Total +\\d+ +(\\d+)"));
        }

        private static long number(String histogram, String regex) {
            return Pattern.compile(regex)
                    .matcher(histogram)
                    .results()
                    .mapToLong(found -> Long.parseLong(found.group(1)))
                    .sum();
        }
    }

    @Test
    void twoThousandRequestsLeaveNothingBehindAndShareNothing() throws IOException {
        try (FakeAws aws = new FakeAws();
                Lambda lambda = new Lambda(aws.url())) {
            // Every account has the same names. Only in the even ones do they comply.
            for (int caller = 0; caller < CALLERS; caller++) {
                aws.accounts.put(
                        "KEY" + caller,
                        FakeAccount.of(
                                caller % 2 == 0
                                        ? "{buckets: {b*6: 'aws:kms'}, queues: {q*6: 'aws:kms'}, keys: {k: {}}}"
                                        : "{buckets: {b*6: AES256}, queues: {q*6: plain}}"));
            }
            Random random = new Random(5);
            send(lambda, aws, random, 300);
            Footprint early = Footprint.of(lambda);
            send(lambda, aws, random, 1700);
            Footprint late = Footprint.of(lambda);

            System.out.println("After 300 requests: " + early + ". After 2,000: " + late);
            assertThat(early.heapBytes()).isPositive();
            assertThat(late.threads()).isLessThanOrEqualTo(early.threads());
            assertThat(late.sockets()).isLessThanOrEqualTo(early.sockets());
            assertThat(late.heapBytes() - early.heapBytes())
                    .as("under 300 bytes a request")
                    .isLessThan(1700 * 300);
        }
    }

    private static void send(Lambda lambda, FakeAws aws, Random random, int count) {
        List<ObjectNode> kinds = List.of(
                Requests.delete(Requests.BUCKET, 1),
                Requests.delete(Requests.QUEUE, 2),
                Requests.of("create", Requests.QUEUE, "resourceProperties: {KmsMasterKeyId: k}", "verifyKmsKeys: true"),
                Requests.of(
                        "create",
                        "STACK",
                        "template: 'Resources: {Q: {Type: AWS::SQS::Queue, Properties: {KmsMasterKeyId: k}}}'",
                        "verifyKmsKeys: true"));
        for (int i = 0; i < count; i++) {
            int caller = random.nextInt(CALLERS + 1);
            ObjectNode request = kinds.get(random.nextInt(kinds.size())).deepCopy();
            Requests.data(request).put("callerCredentials", Requests.credentials("KEY" + caller));
            if (i % 10 == 0) {
                Requests.withLogGroup(request);
            }
            FakeAccount own = aws.accounts.getOrDefault("KEY" + caller, new FakeAccount());
            int before = own.calls("");

            String verdict = Hook.verdict(lambda.invoke(request));

            assertThat(verdict)
                    .isEqualTo(caller == CALLERS ? "InvalidCredentials" : caller % 2 == 0 ? "SUCCESS" : "NonCompliant");
            assertThat(caller == CALLERS || own.calls("") > before)
                    .as("asked its own account")
                    .isTrue();
        }
    }
}
