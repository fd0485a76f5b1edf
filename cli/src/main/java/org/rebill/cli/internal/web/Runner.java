package org.rebill.cli.internal.web;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.rebill.engine.Problem;
import org.rebill.engine.RefusalException;
import org.rebill.meter.internal.source.GivenFiles;

/** Runs a command with a scratch folder of its own, for a page or for a download. */
record Runner(Commands commands, PrivateFolder folder) {
    private static final int MOST_MESSAGES = 8;

    Commands.Result run(List<String> arguments, Map<String, Path> files) {
        try (PrivateFolder scratch = folder.inner()) {
            return commands.run(arguments, new GivenFiles(files, scratch.path()));
        }
    }

    /** The very bytes that the command writes with {@code --output}. */
    byte[] write(List<String> arguments, Map<String, Path> files, Download download) throws IOException {
        try (PrivateFolder scratch = folder.inner()) {
            Path output = scratch.path().resolve("result");
            List<String> line = new ArrayList<>(arguments);
            line.addAll(List.of("--format=" + download.extension, "--output=" + output));
            Commands.Result result = commands.run(line, new GivenFiles(files, scratch.path()));
            if (!result.problems().isEmpty()) throw new RefusalException(result.problems());
            return Files.readAllBytes(output);
        }
    }

    /** A cause that many rows share, but for its numbers, is given once. */
    List<Message> messages(List<? extends Problem> problems, Links links) {
        Map<List<String>, List<Problem>> alike = new LinkedHashMap<>();
        for (Problem problem : problems)
            alike.computeIfAbsent(
                            List.of(problem.file(), problem.cause().replaceAll("\\d+", ""), problem.remedy()),
                            unused -> new ArrayList<>())
                    .add(problem);
        List<Message> messages = new ArrayList<>();
        for (List<Problem> group : alike.values().stream().limit(MOST_MESSAGES).toList()) {
            Problem first = group.get(0);
            String place = withoutFolder(first.file())
                    + (first.line() > 0 ? ", line " + first.line() : "")
                    + (group.size() > 1 ? ", and " + (group.size() - 1) + " more like it" : "");
            messages.add(new Message(
                    first.file().isEmpty() ? "" : place,
                    // A file's fault may quote the file, which is not advice.
                    (first.file().isEmpty() ? links : Links.NONE).in(withoutFolder(first.cause()) + "."),
                    links.in(first.remedy() + ".")));
        }
        if (alike.size() > MOST_MESSAGES)
            messages.add(
                    Message.of("And " + (alike.size() - MOST_MESSAGES) + " more.", "Correct these first to see them."));
        return messages;
    }

    /** The system's own errors quote the path at which an upload is kept. */
    private String withoutFolder(String text) {
        return text.replaceAll(Pattern.quote(folder.path().toString()) + "[^\\s:)]*", "the file");
    }
}
