package com.mycompany.testing.mytesthook.bench;

import com.mycompany.testing.mytesthook.support.Data;
import com.mycompany.testing.mytesthook.support.Shell;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Builds the hook that {@code cfn init} writes, changed only as far as it takes to build and start. */
final class StockHook {
    private StockHook() {}

    static Path build() throws IOException {
        Path project = Shell.ROOT.resolve("target/stock-hook");
        Shell.run("rm", "-rf", project.toString()).succeeded();
        Files.createDirectories(project);
        Shell.run("cp", "-R", "target/target-schemas", project.toString()).succeeded();
        Path answers = Files.writeString(project.resolve("answers"), "\n1\n");
        Shell.run(Shell.cfnCommand(
                                project,
                                Shell.NO_AWS,
                                "init",
                                "--force",
                                "-t",
                                "MyCompany::Testing::MyTestHook",
                                "-a",
                                "HOOK")
                        .redirectInput(answers.toFile()))
                .succeeded();

        // Its version ranges lead to an artifact that is not published, and Bouncy Castle's signature breaks a shaded
        // JAR.
        Path pom = project.resolve("pom.xml");
        Files.writeString(
                pom,
                Data.read(pom)
                        .replace("[2.0.0,3.0.0)", "2.2.5")
                        .replaceFirst(
                                "<dependencies>",
                                "<dependencyManagement><dependencies><dependency><groupId>software.amazon.cloudformation</groupId>"
                                        + "<artifactId>aws-cloudformation-resource-schema</artifactId><version>2.0.10</version>"
                                        + "</dependency></dependencies></dependencyManagement>$0")
                        .replaceFirst(
                                "<excludes>", "$0<exclude>META-INF/*.SF</exclude><exclude>META-INF/*.DSA</exclude>"));
        ProcessBuilder maven = Shell.command(
                project,
                Shell.NO_AWS,
                "mvn",
                "-B",
                "-q",
                "package",
                "-Dmaven.test.skip",
                "-Djacoco.skip",
                "-Dcfn.generate.args=--local-only");
        maven.environment().merge("PATH", Shell.tool(""), (path, tools) -> tools + File.pathSeparator + path);
        Shell.run(maven).succeeded();
        return project.resolve("target/mycompany-testing-mytesthook-handler-1.0-SNAPSHOT.jar");
    }
}
