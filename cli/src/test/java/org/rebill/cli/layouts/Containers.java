package org.rebill.cli.layouts;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Saves rows as delimited text or a workbook: bare, gzipped, zipped or in a folder. */
final class Containers {
    private static final LocalDateTime SAVED = LocalDateTime.of(2024, 6, 3, 12, 0);

    record Written(Path file, String firstLines) {}

    private Containers() {}

    static Written write(Draft<?> draft, Path folder, List<List<List<Cell>>> files) throws IOException {
        Dice dice = draft.dice;
        if (files.size() == 1 && dice.percent(12)) {
            return workbook(draft, folder, files.get(0));
        }
        String separator = dice.pick(
                draft.notation.decimalComma
                        ? List.of(";", ";", ";", "\t", ",")
                        : List.of(",", ",", ",", ",", ";", "\t", "|"));
        Delimited form = new Delimited(
                separator, dice.percent(20), dice.oneOf("as is|as is|padded|short"), dice.oneOf("\n|\r\n"));
        Charset encoding =
                dice.percent(75) ? UTF_8 : Charset.forName(dice.oneOf("windows-1252|windows-1252|UTF-16LE|UTF-16BE"));
        boolean marked = encoding.name().startsWith("UTF") && dice.percent(encoding.equals(UTF_8) ? 20 : 80);
        List<String> texts = files.stream()
                .map(rows -> (marked ? "\ufeff" : "") + form.text(rows))
                .toList();
        return pack(dice, folder, separator.equals("\t") ? dice.oneOf("tsv|txt|csv") : "csv", texts, encoding);
    }

    static Written pack(Dice dice, Path folder, String extension, List<String> texts, Charset encoding)
            throws IOException {
        String container =
                dice.oneOf(texts.size() > 1 ? "zip|folder" : "bare|bare|bare|bare|bare|bare|bare|gzip|zip|folder");
        Map<String, byte[]> members = new LinkedHashMap<>();
        for (String text : texts) {
            members.put("download-" + (members.size() + 1) + "." + extension, text.getBytes(encoding));
        }
        if (dice.percent(30)) {
            members.put("terms.pdf", "%PDF-1.4\n%%EOF\n".getBytes(UTF_8));
        }
        Path file;
        switch (container) {
            case "bare" ->
                file = Files.write(
                        folder.resolve("download." + extension), texts.get(0).getBytes(encoding));
            case "gzip" -> {
                file = folder.resolve("download." + extension + ".gz");
                try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
                    out.write(texts.get(0).getBytes(encoding));
                }
            }
            case "zip" -> file = zip(folder.resolve("download.zip"), dice.oneOf("|data/"), members);
            default -> {
                file = Files.createDirectory(folder.resolve("download"));
                for (Map.Entry<String, byte[]> member : members.entrySet()) {
                    Files.write(file.resolve(member.getKey()), member.getValue());
                }
            }
        }
        return new Written(file, firstLines(container + ", " + texts.size() + " file(s), " + encoding, texts.get(0)));
    }

    private static Path zip(Path file, String prefix, Map<String, byte[]> members) throws IOException {
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, byte[]> member : members.entrySet()) {
                ZipEntry entry = new ZipEntry(prefix + member.getKey());
                entry.setTimeLocal(SAVED);
                out.putNextEntry(entry);
                out.write(member.getValue());
            }
        }
        return file;
    }

    private static Written workbook(Draft<?> draft, Path folder, List<List<Cell>> rows) throws IOException {
        Path file = folder.resolve("download.xlsx");
        boolean typed = draft.dice.percent(75);
        String name = draft.wording.say("Sheet1|Usage|Data", "Feuil1|Données");
        draft.truth.option("--sheet", name);
        try (OutputStream out = Files.newOutputStream(file);
                Workbook book = new Workbook(out, "rebill", "1.0")) {
            if (draft.dice.percent(20)) {
                book.newWorksheet("About").value(0, 0, "This report is for information only.");
            }
            Worksheet sheet = book.newWorksheet(name);
            for (int row = 0; row < rows.size(); row++) {
                for (int column = 0; column < rows.get(row).size(); column++) {
                    Cell cell = rows.get(row).get(column);
                    if (typed && cell.number() != null) {
                        sheet.value(row, column, cell.number());
                    } else if (typed && cell.date() != null) {
                        sheet.value(row, column, cell.date());
                        sheet.style(row, column).format(cell.dateFormat()).set();
                    } else if (!cell.text().isEmpty()) {
                        sheet.value(row, column, cell.text());
                    }
                }
            }
        }
        return new Written(
                file,
                firstLines(
                        typed ? "workbook of numbers and dates" : "workbook of text",
                        new Delimited("|", false, "as is", "\n").text(rows)));
    }

    private static String firstLines(String kind, String text) {
        return "(" + kind + ")\n"
                + text.lines()
                        .limit(12)
                        .map(line -> line.substring(0, Math.min(line.length(), 240)))
                        .collect(Collectors.joining("\n"));
    }

    /** Rows are padded to one width, as a spreadsheet saves them; or short of their empty last cells; or as is. */
    private record Delimited(String separator, boolean quotesAll, String rowEnds, String newline) {
        String text(List<List<Cell>> rows) {
            int width = rows.stream().mapToInt(List::size).max().orElseThrow();
            StringBuilder text = new StringBuilder();
            for (List<Cell> row : rows) {
                int count = rowEnds.equals("padded") ? width : row.size();
                while (rowEnds.equals("short")
                        && count > 0
                        && row.get(count - 1).text().isEmpty()) {
                    count--;
                }
                for (int index = 0; index < count; index++) {
                    text.append(index == 0 ? "" : separator)
                            .append(quoted(index < row.size() ? row.get(index).text() : ""));
                }
                text.append(newline);
            }
            return text.toString();
        }

        private String quoted(String cell) {
            return quotesAll || cell.contains(separator) || cell.contains("\"")
                    ? '"' + cell.replace("\"", "\"\"") + '"'
                    : cell;
        }
    }
}
