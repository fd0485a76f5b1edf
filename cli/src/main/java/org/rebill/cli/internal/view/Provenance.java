package org.rebill.cli.internal.view;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.rebill.archive.internal.read.FiledVersion;
import org.rebill.archive.internal.yaml.DataFile;
import org.rebill.meter.internal.source.GivenFiles;
import org.rebill.meter.internal.source.InputFile;
import org.rebill.meter.internal.source.Unpacker;

/**
 * What is needed to run a result again: the release, the options, and each file's SHA-256.
 *
 * @param arguments without those that only say where and how to write
 */
public record Provenance(String release, List<String> arguments, Map<String, String> sha256) {
    private static final Set<String> WRITING_OPTIONS =
            Set.of("--output", "--format", "--save-case", "--sources", "--client", "--report-date");

    public static Provenance of(
            String release, List<String> arguments, List<Path> inputs, List<FiledVersion> versions) {
        Map<String, String> hashes = new LinkedHashMap<>();
        for (Path named : inputs) {
            Path input = GivenFiles.locate(named);
            try {
                for (Path file : Files.isDirectory(input) ? Unpacker.filesIn(input) : List.of(input))
                    hashes.put(
                            (file.equals(input) ? named : file).toString(),
                            Files.isRegularFile(file) ? hash(file) : "a stream, which cannot be read again");
            } catch (IOException e) {
                throw InputFile.of(named).unreadable(e);
            }
        }
        for (FiledVersion filed : versions) {
            for (DataFile file : filed.files()) hashes.computeIfAbsent(file.name(), unused -> file.sha256());
        }
        return new Provenance(release, withoutWriting(arguments), hashes);
    }

    public static List<String> withoutWriting(List<String> arguments) {
        List<String> kept = new ArrayList<>();
        for (int i = 0; i < arguments.size(); i++) {
            boolean isValue = i > 0 && WRITING_OPTIONS.contains(arguments.get(i - 1));
            if (!isValue && !WRITING_OPTIONS.contains(arguments.get(i).split("=", 2)[0])) kept.add(arguments.get(i));
        }
        return kept;
    }

    private static String hash(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return DataFile.sha256(in);
        }
    }
}
