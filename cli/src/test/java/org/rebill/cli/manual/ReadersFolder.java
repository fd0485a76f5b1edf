package org.rebill.cli.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rebill.cli.Main;

/** The folder of someone who follows a page: the files that come with rebill, and a launcher for this build. */
final class ReadersFolder {
    private static final List<String> SUPPLIED = List.of("examples", "golden-bills/fixtures", "tariff-archive/tariffs");

    /** Standard output and error together, as a terminal shows them. */
    record Result(int status, List<String> lines) {}

    private final Path folder;
    private final Path screen;

    ReadersFolder(Path scratch) throws IOException {
        folder = scratch.resolve("reader");
        screen = scratch.resolve("screen");
        for (String supplied : SUPPLIED) {
            try (Stream<Path> files = Files.walk(Path.of(supplied))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) Files.copy(file, place(file.toString()));
            }
        }
        // The jar is packed only after the tests, so the launcher runs their classes.
        write("rebill", "#!/bin/sh\nexec \"$JAVA\" -XX:TieredStopAtLevel=1 " + Main.class.getName() + " \"$@\"\n");
        assertThat(folder.resolve("rebill").toFile().setExecutable(true)).isTrue();
    }

    void write(String name, String text) throws IOException {
        Files.writeString(place(name), text);
    }

    private Path place(String name) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return file;
    }

    Result run(String command) throws IOException, InterruptedException {
        ProcessBuilder shell = new ProcessBuilder("sh", "-c", command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(screen.toFile());
        // Nothing is inherited: CI, NO_COLOR and Java's own options would each change what is printed.
        shell.environment().clear();
        shell.environment()
                .putAll(Map.of(
                        "PATH", System.getenv("PATH"),
                        "JAVA",
                                Path.of(System.getProperty("java.home"), "bin", "java")
                                        .toString(),
                        "CLASSPATH", classPath(),
                        "LC_ALL", "C.UTF-8",
                        "COLUMNS", "100"));
        Process process = shell.start();
        process.getOutputStream().close();
        if (!process.waitFor(5, TimeUnit.MINUTES)) {
            process.descendants().forEach(ProcessHandle::destroy);
            process.destroy();
            throw new AssertionError(command + " does not end. Show it in an sh block, which is not run.");
        }
        return new Result(
                process.exitValue(),
                Files.readString(screen)
                        .stripTrailing()
                        .lines()
                        .map(String::stripTrailing)
                        .toList());
    }

    private static String classPath() {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .map(entry -> Path.of(entry).toAbsolutePath().toString())
                .collect(Collectors.joining(File.pathSeparator));
    }
}
