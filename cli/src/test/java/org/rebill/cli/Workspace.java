package org.rebill.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;

/** A folder in which an analyst keeps the tariffs of the invented utility x. */
record Workspace(Path folder) {
    static final String UTILITY = "format: 1\nname: X\nzone: America/Chicago\nsources: {s: {title: Rate book}}\n";

    static String version(String effective, String rest) {
        return "format: 1\ntitle: A\nsource: s\neffective: {value: " + effective + ", sheet: 1}\n" + rest + "\n";
    }

    static String energy(String price) {
        return "charges:\n  - {id: e, label: Energy, cite: {sheet: 1}, per: kwh, price: " + price + "}";
    }

    String path(String name) {
        return folder.resolve(name).toString();
    }

    Workspace write(String name, String text) {
        try {
            Files.createDirectories(folder.resolve(name).getParent());
            Files.writeString(folder.resolve(name), text);
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A version of x/NAME in each of some archives, which are separated by spaces. */
    Workspace file(String archives, String name, String effective, String rest) {
        for (String archive : archives.split(" ", -1)) {
            if (!Files.exists(folder.resolve(archive + "/x/utility.yaml"))) write(archive + "/x/utility.yaml", UTILITY);
            write(archive + "/x/" + name + "/" + effective + ".yaml", version(effective, rest));
        }
        return this;
    }

    /** Of the folders old and new, on a wide screen and with runs of spaces closed up. */
    Run diff(String... options) {
        Run run = Run.in(
                Map.of("COLUMNS", "120"),
                Stream.concat(Stream.of("diff", path("old"), path("new")), Stream.of(options))
                        .toArray(String[]::new));
        return new Run(run.status(), run.out().replaceAll(" +", " "), run.err());
    }

    Run shell(String script, Map<String, String> environment) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder("bash", "-c", script)
                .directory(folder.toFile())
                .redirectErrorStream(true);
        builder.environment().keySet().removeIf(name -> name.startsWith("GIT_"));
        builder.environment().putAll(environment);
        Process process = builder.start();
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Run(process.waitFor(), out, "");
    }

    void commit(String day) throws IOException, InterruptedException {
        Run run = shell(
                "git init -q && git add -A && git -c user.name=t -c user.email=t@example.org -c commit.gpgsign=false commit -qm x",
                Map.of("GIT_COMMITTER_DATE", day + "T12:00:00Z"));
        assertThat(run.status()).as(run.out()).isZero();
    }
}
