package org.rebill.archive.internal.check;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.internal.yaml.DataFile;
import org.rebill.engine.Citation;
import org.rebill.engine.Evidence;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.tariff.Utility;

/** The transcripts of filed documents in a folder. They are found by content, so their names do not matter. */
public final class Transcripts {
    public static final Transcripts NONE = new Transcripts();
    private static final long LARGEST = 64 << 20;

    private final Map<String, Path> bySha256 = new HashMap<>();
    private final Map<String, List<String>> lines = new ConcurrentHashMap<>();

    private final Set<String> missing = new ConcurrentSkipListSet<>();

    /** A transcript's line, in three parts. {@code marked} is the cited figure, and empty on any other line. */
    public record Row(int number, String before, String marked, String after) {}

    private Transcripts() {}

    public static Transcripts in(Path folder) {
        Transcripts found = new Transcripts();
        try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                if (Files.size(file) <= LARGEST)
                    found.bySha256.put(DataFile.sha256(new ByteArrayInputStream(Files.readAllBytes(file))), file);
            }
        } catch (IOException | UncheckedIOException e) {
            throw Reason.BAD_FILE.refusalAt(
                    folder.toString(), 0, "The folder of sources cannot be read", "Check its path and permissions");
        }
        return found;
    }

    public List<Path> files() {
        return List.copyOf(bySha256.values());
    }

    /** The titles of the documents that were to be quoted, and are not here. */
    public List<String> missing() {
        return List.copyOf(missing);
    }

    /** Null if no file has the source's SHA-256. */
    public @Nullable List<String> of(Utility.Source source) {
        Path file = bySha256.get(source.sha256());
        return file == null ? null : lines.computeIfAbsent(source.sha256(), unused -> read(file));
    }

    /**
     * The cited line, with so many lines of text on each side. Empty if the transcript is not here.
     *
     * @param figure as the tariff file writes it; empty where a clause is cited
     */
    public List<Row> excerpt(Utility utility, Citation citation, String figure, int around) {
        Utility.Source source = utility.sources().get(citation.source());
        List<String> text = source == null ? null : of(source);
        if (source != null && text == null && !equals(NONE)) missing.add(source.title());
        if (text == null || citation.line() < 1 || citation.line() > text.size()) return List.of();
        Deque<Row> rows = new ArrayDeque<>();
        String cited = text.get(citation.line() - 1);
        // An inferred figure is not what the line prints, even where the same digits stand there.
        ScannedLine.Extent extent = citation.evidence() == Evidence.INFERRED
                ? null
                : new ScannedLine(cited).find(figure, citation.spelling());
        rows.add(
                extent == null
                        ? new Row(citation.line(), cited, "", "")
                        : new Row(
                                citation.line(),
                                cited.substring(0, extent.start()),
                                cited.substring(extent.start(), extent.end()),
                                cited.substring(extent.end())));
        neighbours(text, citation.line(), -1, around).forEach(rows::addFirst);
        neighbours(text, citation.line(), 1, around).forEach(rows::addLast);
        return List.copyOf(rows);
    }

    private static Stream<Row> neighbours(List<String> text, int line, int step, int count) {
        return IntStream.iterate(line + step, number -> number >= 1 && number <= text.size(), number -> number + step)
                .filter(number -> !text.get(number - 1).isBlank())
                .limit(count)
                .mapToObj(number -> new Row(number, text.get(number - 1), "", ""));
    }

    private static List<String> read(Path transcript) {
        try {
            return List.of(new String(Files.readAllBytes(transcript), UTF_8).split("\r?\n", -1));
        } catch (IOException e) {
            throw Reason.BAD_FILE.refusalAt(
                    transcript.toString(), 0, "The transcript cannot be read", "Check its permissions");
        }
    }
}
