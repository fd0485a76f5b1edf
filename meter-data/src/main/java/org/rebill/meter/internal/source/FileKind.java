package org.rebill.meter.internal.source;

import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a file is by how it begins, since its name often says otherwise. */
enum FileKind {
    /** Delimited text or Green Button XML, which the readers take as it is. */
    PLAIN("", "", ""),
    WEB_PAGE("", "a web page with no table", "Download the data itself, as CSV, XLSX or Green Button XML"),
    XML_WORKBOOK("", "a workbook with no table in view", "Name the file that has the data, or its sheet with --sheet"),
    NEM12("\"?100\"?,\"?(?i:NEM12)\\b|200,\\w{10,11},[^\\r\\n]*\\s+300,\\d{8},", "", ""),
    NEM13("\"?100\"?,\"?(?i:NEM13)\\b|250,\\w{10,11},(?:[^,\\r\\n]*,){5}[EI],[\\d.]+,\\d{14},", "", ""),
    CMEP("\"?(?:MEP[A-Z]{2}|MLA)\\d\\d\"?,", "", ""),
    X12(
            "ISA[^\\w\\s]\\d\\d[^\\w\\s]|ST\\*8\\d\\d\\*",
            "EDI X12, which rebill does not read",
            "Ask the sender for CSV or Green Button XML, or export it as CSV from your EDI translator"),
    EDIFACT(
            "UNA[^\\w\\s]{2}[.,]|UNB\\+[A-Z]{4}:",
            "EDIFACT, which rebill does not read",
            "Ask the sender for CSV or Green Button XML, or export it as CSV from your EDI translator"),
    JSON(
            "\\{\\s*[\"}]|\\[\\s*[\\[{\\]]",
            "JSON, which rebill does not read as usage",
            "Give the usage as CSV, XLSX or Green Button XML; for a URDB rate, use `rebill import urdb`"),
    WEB_ARCHIVE(
            "MIME-Version:|From: <Saved by",
            "a web page or message saved as one file (MHTML)",
            "Open it and save the table as XLSX or CSV"),
    PDF(
            "%PDF-",
            "a PDF, not a text file",
            "Download the usage as CSV, XLSX or Green Button XML, or type it into a CSV file");

    private static final Pattern PROLOG = Pattern.compile("(?s)<\\?.*?\\?>|<!--.*?-->");
    private static final Pattern ROOT =
            Pattern.compile("\\s*<(?:!DOCTYPE\\s+)?(?:\\w+:)?(\\w+)", Pattern.CASE_INSENSITIVE);
    private static final Pattern PAGE_TAG = Pattern.compile(
            "(?i)html|head|body|meta|style|script|title|link|table|div|span|form|center|font|h\\d|br|p|b");
    private static final Pattern TABLE_TAG = Pattern.compile("(?i)<table[\\s>]");

    /** What the file is if nothing can be read from it, to follow "This is". */
    final String description;

    final String remedy;
    private final String start;

    FileKind(String start, String description, String remedy) {
        this.start = start;
        this.description = description;
        this.remedy = remedy;
    }

    private static final Pattern STARTS = starts();

    private static Pattern starts() {
        StringBuilder all = new StringBuilder("(?!)");
        for (FileKind kind : values()) {
            if (!kind.start.isEmpty()) all.append("|(?<" + kind.group() + ">" + kind.start + ")");
        }
        return Pattern.compile(all.toString());
    }

    private String group() {
        return name().replace("_", "");
    }

    static FileKind of(InputFile file) {
        // Every mark is ASCII, so dropping zeros serves for UTF-16, and the encoding need not be settled yet.
        String head = new String(file.head(1 << 13), StandardCharsets.ISO_8859_1)
                .replace("\0", "")
                .replaceFirst("^[\\xEF\\xBB\\xBF\\xFE\\xFF\\s]+", "");
        if (head.startsWith("<")) return ofMarkup(head);
        Matcher start = STARTS.matcher(head);
        if (start.lookingAt()) {
            for (FileKind kind : values()) {
                if (!kind.start.isEmpty() && start.group(kind.group()) != null) return kind;
            }
        }
        // Some portals print a title before the first tag.
        return TABLE_TAG.matcher(head).find() && head.indexOf('<') < 200 ? WEB_PAGE : PLAIN;
    }

    private static FileKind ofMarkup(String head) {
        Matcher root = ROOT.matcher(PROLOG.matcher(head).replaceAll(""));
        if (!root.lookingAt()) return PLAIN;
        if (root.group(1).equals("Workbook") && head.contains("schemas-microsoft-com:office:spreadsheet"))
            return XML_WORKBOOK;
        return PAGE_TAG.matcher(root.group(1)).matches() ? WEB_PAGE : PLAIN;
    }
}
