package org.rebill.meter.internal.table;

import java.io.IOException;
import java.io.StringReader;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rebill.meter.internal.source.Decoder;
import org.rebill.meter.internal.source.InputFile;
import org.rebill.meter.internal.source.Intake;
import org.rebill.meter.internal.source.Overrides;

/** Rows of delimited text, streamed. A workbook's sheet comes here as CSV. */
public final class Sheet {
    private static final int SAMPLED_ROWS = 1200;
    /** The plain form leaves little to infer. */
    private static final int SAMPLED_PLAIN_ROWS = 64;

    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");

    public final InputFile file;
    public final Decoder decoder;

    public final char delimiter;
    public final Numbers numbers;
    /** The first rows. */
    public final List<Row> sample = new ArrayList<>();

    final Map<FollowedRows.Search, List<Row>> followed = new HashMap<>();

    private final Intake intake;
    private @Nullable List<Row> sampledData;
    private final int sampledRows;
    private int sampledCells;

    /** The decimal mark that a grid's stored numbers are given, to match its text. Null, while that is sought, hides them. */
    private @Nullable String storedMark;

    public Sheet(InputFile file, Intake intake) {
        this(file, null, intake);
    }

    /** A sheet that was rewritten from another reads its numbers as the {@code original} does. */
    Sheet(InputFile file, @Nullable Numbers original, Intake intake) {
        this.file = file;
        this.intake = intake;

        decoder = new Decoder(file, intake);
        String head = decoder.head();
        if (head.indexOf('\0') >= 0 || head.startsWith("%PDF"))
            throw file.fault(0, "This is not a text file", "Give CSV, TSV, XLSX or Green Button XML");
        delimiter = file.form() == InputFile.Form.TEXT ? delimiter(head) : ',';
        sampledRows = head.startsWith("account,start,kwh") && head.indexOf('\n') <= "account,start,kwh\r".length()
                ? SAMPLED_PLAIN_ROWS
                : SAMPLED_ROWS;
        Overrides.DecimalMark mark = intake.overrides().decimal;
        if (file.form().isGrid() && mark == null) mark = markOfTextCells();
        storedMark = mark == Overrides.DecimalMark.COMMA ? "," : ".";
        scan(this::addToSample);
        numbers = original != null
                ? original
                : new Numbers(this, file.form() == InputFile.Form.NUMBERED ? Overrides.DecimalMark.POINT : mark);
    }

    private Overrides.@Nullable DecimalMark markOfTextCells() {
        Set<Overrides.DecimalMark> seen = EnumSet.noneOf(Overrides.DecimalMark.class);
        scan(row -> Numbers.observe(row, seen).size() < 2);
        return seen.size() == 1 ? seen.iterator().next() : null;
    }

    public static boolean isXml(Decoder decoder) {
        return decoder.head().stripLeading().startsWith("<");
    }

    /** Commas may be decimal marks, so another separator wins if it is on half as many lines. */
    private static char delimiter(String head) {
        List<String> lines = head.lines()
                .limit(60)
                .map(line -> QUOTED.matcher(line).replaceAll("q").strip())
                .toList();
        long commas = lines.stream().filter(line -> line.contains(",")).count();
        boolean commaInEach =
                commas == lines.stream().filter(line -> !line.isEmpty()).count();
        for (char other : "\t;|".toCharArray()) {
            long count = lines.stream().filter(line -> line.indexOf(other) >= 0).count();
            if (count * 2 > commas && (count >= commas || !commaInEach)) return other;
        }
        return ',';
    }

    private boolean addToSample(Row row) {
        sample.add(row);
        for (String cell : row.cells()) sampledCells += 1 + cell.length() / 16;
        return isAllSampled();
    }

    /** Whether the sample has room left, which once it is taken means that it holds every row. */
    boolean isAllSampled() {
        return sample.size() < sampledRows && sampledCells < 500_000;
    }

    /** Every row, until the action returns false. */
    public void scan(Predicate<Row> wantsMore) {
        scanFrom(0, 1, wantsMore);
    }

    /** Every row, at the speed of two cores. */
    void forEach(Consumer<Row> action) {
        long size = file.size();
        // Settled here, since it may add a note.
        decoder.charset();
        try (Decoder.Limited text = decoder.open(0)) {
            new RowReader(file, text, 1, delimiter, this::cell)
                    .forEach(action, reached -> intake.progress().at("Reading " + file.name(), reached, size));
        } catch (IOException e) {
            throw file.unreadable(e);
        }
    }

    public void scanFrom(long fromByte, long firstLine, Predicate<Row> wantsMore) {
        long size = file.size();
        try (Decoder.Limited text = decoder.open(fromByte)) {
            parse(text, firstLine, row -> {
                if (row.line() % 4096 == 0)
                    intake.progress().at("Reading " + file.name(), fromByte + text.total(), size);
                return wantsMore.test(row);
            });
        } catch (IOException e) {
            throw file.unreadable(e);
        }
    }

    /** The rows of a piece of the file. */
    public void scan(String piece, long firstLine, Predicate<Row> wantsMore) {
        try {
            parse(Decoder.limited(new StringReader(piece)), firstLine, wantsMore);
        } catch (IOException e) {
            throw file.unreadable(e);
        }
    }

    private void parse(Decoder.Limited text, long firstLine, Predicate<Row> wantsMore) {
        RowReader rows = new RowReader(file, text, firstLine, delimiter, this::cell);
        for (Row row = rows.next(); row != null; row = rows.next()) {
            if (!wantsMore.test(row)) return;
        }
    }

    private String cell(String raw) {
        if (raw.isEmpty() || raw.charAt(0) != InputFile.NUMBER_MARK) return clean(raw);
        return storedMark == null ? "" : raw.substring(1).replace(".", storedMark);
    }

    /** Without odd spaces, or the marks that keep a spreadsheet from taking digits for a number. */
    public static String clean(String raw) {
        String cell = raw;
        for (int i = 0; i < raw.length(); i++) {
            if (raw.charAt(i) > '~' || raw.charAt(i) < ' ') {
                cell = Normalizer.normalize(raw, Normalizer.Form.NFC)
                        .replaceAll("[\\u00A0\\u202F\\u2007\\u2009]", " ")
                        .replaceAll("[\\uFEFF\\u200B\\u200E\\u200F\\u001A]", "");
                break;
            }
        }
        cell = cell.strip();
        if (cell.length() > 2 && cell.startsWith("=\"") && cell.endsWith("\""))
            return cell.substring(2, cell.length() - 1);
        return cell.length() > 1 && cell.charAt(0) == '\'' && Character.isDigit(cell.charAt(1))
                ? cell.substring(1)
                : cell;
    }

    List<Row> sampledData() {
        if (sampledData == null)
            sampledData = sample.stream().filter(Table::isData).toList();
        return sampledData;
    }
}
