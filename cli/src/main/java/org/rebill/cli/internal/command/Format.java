package org.rebill.cli.internal.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.base.Spelling;

/** The forms that a result is written in, and the extensions that choose them. */
enum Format {
    TEXT("txt"),
    JSON("json"),
    CSV("csv"),
    HTML("html htm"),
    XLSX("xlsx"),
    MARKDOWN("md markdown");

    /** Extensions that promise what rebill does not write, with the nearest that it does. */
    private static final Map<String, Format> MISLEADING = Map.of(
            "xls", XLSX, "xlsm", XLSX, "xlsb", XLSX, "ods", XLSX, "numbers", XLSX, "pdf", HTML, "doc", HTML, "docx",
            HTML, "odt", HTML, "tsv", CSV);

    private final String extensions;

    Format(String extensions) {
        this.extensions = extensions;
    }

    private List<String> extensions() {
        return List.of(extensions.split(" ", -1));
    }

    /** The one that was asked for, or else the one that the file's extension names, or else text. */
    static Format chosen(
            @Nullable Format asked,
            @Nullable Path output,
            String command,
            List<Format> offered,
            Consumer<String> notes) {
        if (asked != null) {
            if (offered.contains(asked)) return asked;
            throw Reason.BAD_INPUT.refusal(asked.lackedBy(command), "Give --format " + either(offered, Spelling::of));
        }
        String name = output == null ? "" : String.valueOf(output.getFileName()).toLowerCase(Locale.ROOT);
        String extension = name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "";
        Format named = Stream.of(values())
                .filter(format -> format.extensions().contains(extension))
                .findFirst()
                .orElse(null);
        if (named != null && offered.contains(named)) return named;
        // Plain text is fair Markdown.
        if (named != null && named != MARKDOWN)
            throw Reason.BAD_INPUT.refusalAt(
                    String.valueOf(output),
                    0,
                    named.lackedBy(command),
                    "End the name in "
                            + either(
                                    offered, format -> "." + format.extensions().get(0)));
        // Scripts already write text under such names, so this is no refusal.
        Format nearest = MISLEADING.get(extension);
        if (nearest != null)
            notes.accept(output + " is plain text, since rebill does not write ." + extension + " files."
                    + (offered.contains(nearest)
                            ? " End the name in ." + nearest.extensions().get(0)
                                    + (extension.equals("pdf") ? ", and print the page to PDF from a browser." : ".")
                            : ""));
        return TEXT;
    }

    private String lackedBy(String command) {
        return this == XLSX
                ? "`" + command + "` has no workbook; bill, replay, audit and compare have one"
                : "`" + command + "` does not write " + Spelling.of(this);
    }

    private static String either(List<Format> formats, Function<Format, String> word) {
        List<String> words = formats.stream().map(word).toList();
        int last = words.size() - 1;
        return last == 0 ? words.get(0) : String.join(", ", words.subList(0, last)) + " or " + words.get(last);
    }
}
