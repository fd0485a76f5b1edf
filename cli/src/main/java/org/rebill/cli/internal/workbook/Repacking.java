package org.rebill.cli.internal.workbook;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * Copies the library's file, with what that it has no setting for: each formula's result is stored beside it,
 * for viewers that do not calculate; spaces at the ends of text are kept; and nothing differs from run to run, as the
 * time of writing and the order of merged cells would.
 */
final class Repacking {
    /** XML cannot hold this character, so it is in no other place. */
    private static final char RESULT_FOLLOWS = '\u0001';

    private static final Pattern RESULT = Pattern.compile(RESULT_FOLLOWS + "([^<]*)</f>");

    private static final Pattern MERGES = Pattern.compile("(?<=<mergeCells>).*(?=</mergeCells>)");

    /** Not the format's very first moment, to which Java adds a time in the host's zone. */
    private static final LocalDateTime ALWAYS = LocalDateTime.of(2000, 1, 1, 0, 0);

    private Repacking() {}

    /** What to give the library as a formula, which it writes unescaped. */
    static String withResult(String formula, String result) {
        return formula.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;") + RESULT_FOLLOWS + result;
    }

    static void copy(Path draft, OutputStream out) throws IOException {
        OutputStream buffered = new BufferedOutputStream(out, 1 << 16);
        ZipOutputStream packed = new ZipOutputStream(buffered);
        try (ZipFile parts = new ZipFile(draft.toFile())) {
            // Programs that tell a file's type look for the list of contents first.
            for (ZipEntry part : parts.stream()
                    .sorted(Comparator.comparing(ZipEntry::getName))
                    .toList()) {
                ZipEntry entry = new ZipEntry(part.getName());
                entry.setTimeLocal(ALWAYS);
                packed.putNextEntry(entry);
                try (Reader in = new InputStreamReader(parts.getInputStream(part), UTF_8)) {
                    copy(in, packed);
                }
                packed.closeEntry();
            }
        }
        packed.finish();
        buffered.flush();
    }

    /** Whole rows at a time, so that no cell is cut in two. */
    private static void copy(Reader in, OutputStream out) throws IOException {
        StringBuilder waiting = new StringBuilder();
        char[] chunk = new char[1 << 16];
        for (int count = in.read(chunk); count >= 0; count = in.read(chunk)) {
            int end = waiting.append(chunk, 0, count).lastIndexOf("</row>");
            if (end <= 0) continue;
            out.write(completed(waiting.substring(0, end)));
            waiting.delete(0, end);
        }
        out.write(completed(MERGES.matcher(waiting).replaceFirst(merges -> sorted(merges.group()))));
    }

    private static String sorted(String elements) {
        return Stream.of(elements.split("(?<=/>)", -1)).sorted().collect(Collectors.joining());
    }

    private static byte[] completed(String xml) {
        return RESULT.matcher(xml)
                .replaceAll("</f><v>$1</v>")
                .replace("<is><t>", "<is><t xml:space=\"preserve\">")
                .replaceFirst("<dcterms:created[^<]*</dcterms:created>", "")
                .getBytes(UTF_8);
    }
}
