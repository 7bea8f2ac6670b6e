package com.mycompany.testing.mytesthook.cli;

import com.mycompany.testing.mytesthook.template.Documents;
import com.mycompany.testing.mytesthook.value.Value;
import com.mycompany.testing.mytesthook.value.Value.Mapping;
import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds the templates in a folder by their content, since they may have any extension. */
final class Folder {
    private static final Pattern TEMPLATE_KEY = Pattern.compile("\\b(Resources|AWSTemplateFormatVersion)[\"']?\\s*+:");
    private static final Pattern DATA_FILE = Pattern.compile("(?i).*\\.(json|ya?ml|template|cfn)");
    private static final Pattern FIRST_KEY = Pattern.compile(
            "[\\s{\"']*+(AWSTemplateFormatVersion|Description|Transform|Metadata|Parameters|Mappings|Conditions|Resources)[\"']?\\s*+:");

    private Folder() {}

    /** The files below a folder, in order. Hidden folders and node_modules are passed over. */
    static List<Path> files(Path root, Consumer<Problem> problems) {
        List<Path> files = new ArrayList<>();
        try {
            Files.walkFileTree(
                    root, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
                        @Override
                        public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                            String name = String.valueOf(folder.getFileName());
                            boolean skip =
                                    !folder.equals(root) && (name.startsWith(".") || name.equals("node_modules"));
                            return skip ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
                        }

                        @Override
                        public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                            if (attributes.isRegularFile()) {
                                files.add(file);
                            }
                            return FileVisitResult.CONTINUE;
                        }

                        @Override
                        public FileVisitResult visitFileFailed(Path file, IOException cause) {
                            if (!(cause instanceof FileSystemLoopException)) {
                                problems.accept(Problem.of(file.toString(), cause));
                            }
                            return FileVisitResult.CONTINUE;
                        }
                    });
        } catch (IOException e) {
            problems.accept(Problem.of(root.toString(), e));
        }
        Collections.sort(files);
        return files;
    }

    /**
     * Gives a file to {@code reader} if it is a template.
     *
     * @throws Problem if it looks like one but does not parse, since skipping it would hide its resources
     */
    static void ifTemplate(Path file, BiConsumer<Source, Value> reader) {
        String name = file.toString().startsWith("./") ? file.toString().substring(2) : file.toString();
        byte[] bytes;
        try {
            bytes = Source.bytes(file);
        } catch (IOException e) {
            throw Problem.of(name, e);
        }
        Source source = new Source(name, Documents.decodeAny(bytes));
        if (!TEMPLATE_KEY.matcher(source.text()).find()) {
            return;
        }
        Value document;
        try {
            Problem.blame(name, () -> Documents.requireSize(bytes));
            document = source.parse(Function.identity());
        } catch (Problem problem) {
            if (DATA_FILE.matcher(name).matches() || startsLikeTemplate(source.text())) {
                throw problem;
            }
            return;
        }
        if (document instanceof Mapping top
                && (top.members().containsKey("AWSTemplateFormatVersion") || holdsResources(top))) {
            reader.accept(source, document);
        }
    }

    /** An IAM policy or an event can have a Resources key too, but not one with objects under it. */
    private static boolean holdsResources(Value document) {
        return document.get("Resources") instanceof Mapping resources
                && resources.members().entrySet().stream()
                        .anyMatch(entry -> entry.getValue() instanceof Mapping
                                || entry.getKey().startsWith("Fn::"));
    }

    private static boolean startsLikeTemplate(String text) {
        String start = text.lines()
                .filter(line -> !line.isBlank() && !line.stripLeading().startsWith("#") && !line.startsWith("---"))
                .limit(2)
                .collect(Collectors.joining());
        return FIRST_KEY.matcher(start).lookingAt();
    }
}
