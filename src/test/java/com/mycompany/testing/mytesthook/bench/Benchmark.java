package com.mycompany.testing.mytesthook.bench;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.mycompany.testing.mytesthook.support.Data;
import com.mycompany.testing.mytesthook.support.FakeAccount;
import com.mycompany.testing.mytesthook.support.FakeAws;
import com.mycompany.testing.mytesthook.support.Hook;
import com.mycompany.testing.mytesthook.support.Lambda;
import com.mycompany.testing.mytesthook.support.Requests;
import com.mycompany.testing.mytesthook.support.Shell;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Runs the hook and its baselines side by side, and prints ratios. Start it with {@code mvn -P benchmark}. */
public final class Benchmark {
    private static final int LATENCY_MILLIS = 20;
    private static final int ROUNDS = 15;

    private Benchmark() {}

    public static void main(String[] arguments) throws Exception {
        String stock = StockHook.build().toString();
        compare(
                "JAR size, ours / stock",
                "MB",
                Files.size(Path.of(Shell.jar())) / 1e6,
                Files.size(Path.of(stock)) / 1e6);
        double[] cold = medians(() -> coldStart(Shell.jar()), () -> coldStart(stock));
        compare("Cold start, ours / stock", "s", cold[0], cold[1]);
        check();
        try (FakeAws aws = new FakeAws()) {
            aws.latencyMillis = LATENCY_MILLIS;
            scans(aws, Requests.BUCKET);
            scans(aws, Requests.QUEUE);
            hugeAccount(aws);
        }
    }

    private static double coldStart(String jar) throws IOException {
        ObjectNode request = (ObjectNode) Data.json(Data.read(Path.of("examples/create-kms-bucket.json")));
        long start = System.nanoTime();
        try (Lambda lambda = new Lambda(Shell.NO_AWS, jar, List.of())) {
            JsonNode response = lambda.invoke(request);
            double seconds = since(start);
            assertThat(Hook.verdict(response)).isEqualTo("SUCCESS");
            return seconds;
        }
    }

    private static void check() throws Exception {
        String template = "examples/templates/kms-bucket-and-queue.yml";
        String config = "--config=examples/config/kms-enforced.json";
        double[] times = medians(
                () -> time("./mytesthook", "check", config, template),
                () -> time(Shell.JAVA, "-jar", Shell.jar(), "check", config, template),
                () -> time(Shell.tool("cfn-lint"), template));
        compare("./mytesthook check / cfn-lint", "s", times[0], times[2]);
        compare("java -jar check / cfn-lint", "s", times[1], times[2]);

        String body = Data.read(Path.of("examples/templates/kms-bucket.yml")).replaceAll("(?s).*  Invoices:", "");
        Map<Integer, Callable<Double>> runs = new HashMap<>();
        for (int size : List.of(500, 5000)) {
            Path file = Files.writeString(
                    Path.of("target/benchmark-" + size + ".yml"),
                    IntStream.range(0, size)
                            .mapToObj(i -> "  B" + i + ":" + body)
                            .collect(Collectors.joining("", "Resources:\n  MyKey: {Type: x}\n", "")));
            // The heap grows with the template, so a run that ends shows that memory grows no faster.
            runs.put(
                    size,
                    () -> time(
                            Shell.JAVA,
                            "-Xmx" + (8 + size / 125) + "m",
                            "-XX:+UseSerialGC",
                            "-jar",
                            Shell.jar(),
                            "check",
                            config,
                            file.toString()));
        }
        times = medians(runs.get(5000), runs.get(500));
        compare("check, 5,000 resources in 48 MB / 500 in 12 MB", "s", times[0], times[1]);
    }

    private static void scans(FakeAws aws, String type) throws IOException {
        double baseline;
        try (Lambda lambda = new Lambda(
                aws.url(),
                Shell.jar() + File.pathSeparator + Shell.ROOT.resolve("target/test-classes"),
                OneAtATimeHook.class.getName() + "::handleRequest",
                List.of())) {
            scan(lambda, aws, type, 50);
            baseline = scan(lambda, aws, type, 400);
        }
        try (Lambda lambda = new Lambda(aws.url())) {
            scan(lambda, aws, type, 50);
            long few = aws.logCalls();
            compare(
                    type + " scan of 10,000, ours / one at a time",
                    "a second",
                    scan(lambda, aws, type, 10_000),
                    baseline);
            compare("  log calls, 10,000 / 50 resources", "calls", (double) aws.logCalls(), (double) few);
        }
    }

    /** The worst case, in which only the last resource complies. Returns resources a second. */
    private static double scan(Lambda lambda, FakeAws aws, String type, int size) {
        fill(aws, type, size);
        long start = System.nanoTime();
        JsonNode response = lambda.invokeOnce(Requests.withLogGroup(Requests.delete(type, 1)));
        double rate = size / since(start);
        assertThat(Hook.verdict(response)).isEqualTo("SUCCESS");
        return rate;
    }

    private static FakeAccount fill(FakeAws aws, String type, int size) {
        aws.telemetry.clear();
        return aws.serve(FakeAccount.of("%s: {r*%d: AES256, z: 'aws:kms'}"
                .formatted(type.equals(Requests.BUCKET) ? "buckets" : "queues", size - 1)));
    }

    private static void hugeAccount(FakeAws aws) throws IOException {
        List<Double> heaps = new ArrayList<>();
        for (int size : List.of(100_000, 10_000)) {
            try (Lambda lambda = new Lambda(aws.url())) {
                FakeAccount account = fill(aws, Requests.BUCKET, size);
                AtomicInteger reads = new AtomicInteger();
                AtomicLong live = new AtomicLong();
                account.fault = (action, subject) -> {
                    if (reads.incrementAndGet() % (size / 4 - 100) == 0) {
                        live.accumulateAndGet(
                                Long.parseLong(lambda.diagnose("GC.class_histogram")
                                        .replaceAll("(?s).*Total +\\d+ +(\\d+).*", "$1")),
                                Math::max);
                    }
                    return null;
                };
                long start = System.nanoTime();
                JsonNode response = lambda.invoke(Requests.withLogGroup(Requests.delete(Requests.BUCKET, 1)));
                System.out.printf(
                        "%,d buckets from a cold start: %s after %s invocation(s), %.0f s, %,d reads%n",
                        size,
                        Hook.verdict(response),
                        response.get("invocations"),
                        since(start),
                        account.calls("s3:Get"));
                heaps.add(live.get() / 1e6);
            }
        }
        compare("Live heap during the scan, 100,000 / 10,000 buckets", "MB", heaps.get(0), heaps.get(1));
    }

    /** The median of each measure. They take turns, so that a busy moment falls on all alike. */
    @SafeVarargs
    private static double[] medians(Callable<Double>... measures) throws Exception {
        double[][] samples = new double[measures.length][ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            for (int i = 0; i < measures.length; i++) {
                samples[i][round] = measures[i].call();
            }
        }
        return Arrays.stream(samples)
                .mapToDouble(each -> Arrays.stream(each).sorted().toArray()[ROUNDS / 2])
                .toArray();
    }

    private static double time(String... command) {
        long start = System.nanoTime();
        Shell.run(command).succeeded();
        return since(start);
    }

    private static double since(long start) {
        return (System.nanoTime() - start) / 1e9;
    }

    private static void compare(String what, String unit, double one, double other) {
        System.out.printf("%-58s %7.2f   (%.2f / %.2f %s)%n", what, one / other, one, other, unit);
    }
}
