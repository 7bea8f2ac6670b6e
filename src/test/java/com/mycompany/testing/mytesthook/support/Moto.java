package com.mycompany.testing.mytesthook.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A moto server on loopback. */
public final class Moto implements AutoCloseable {
    private static final Pattern RUNNING = Pattern.compile("Running on (http://127\\.0\\.0\\.1:\\d+)");

    private final Process process;
    private final String url;

    public Moto() throws IOException, InterruptedException {
        Path log = Files.createTempFile(Shell.ROOT.resolve("target"), "moto", ".log");
        ProcessBuilder command = Shell.command(
                Shell.ROOT, Shell.NO_AWS, Shell.tool("python"), "-m", "moto.server", "-H", "127.0.0.1", "-p", "0");
        process = command.redirectOutput(log.toFile()).start();
        Matcher running = RUNNING.matcher("");
        for (int waits = 0; !running.reset(Data.read(log)).find(); waits++) {
            assertThat(process.isAlive() && waits < 1200).as(Data.read(log)).isTrue();
            Thread.sleep(100);
        }
        url = running.group(1);
    }

    public String url() {
        return url;
    }

    /** Runs Python with boto3 clients named s3, sqs and cloudformation, and returns what it prints. */
    public String python(String script) {
        String clients = "import boto3\ns3, sqs, cloudformation = map(boto3.client, ['s3', 'sqs', 'cloudformation'])\n";
        return Shell.run(Shell.command(Shell.ROOT, url, Shell.tool("python"), "-c", clients + script))
                .succeeded()
                .strip();
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
