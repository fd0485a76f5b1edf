package org.rebill.meter.internal.source;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.RefusalException;

/** Rewrites a workbook's sheets as CSV, row for row, so that one reader serves both and line numbers are row numbers. */
public final class Workbook {
    /** The day from which a spreadsheet counts, unless it keeps the 1904 system. */
    public static final LocalDate EPOCH = LocalDate.of(1899, 12, 30);

    public static final LocalDate EPOCH_1904 = LocalDate.of(1904, 1, 1);

    private static final MathContext SHOWN_DIGITS = new MathContext(15, RoundingMode.HALF_EVEN);
    private static final BigDecimal DAY = BigDecimal.valueOf(86_400);
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[(?![hms]+])[^]]*]|\\\\.|[_*].|general");

    private Workbook() {}

    /** By sheet name. Hidden sheets are left out unless the user names one. */
    public static Map<String, InputFile> sheets(InputFile file, @Nullable String wanted, Intake intake) {
        Map<String, InputFile> sheets = new LinkedHashMap<>();
        try (ReadableWorkbook book = new ReadableWorkbook(file.path().toFile(), new ReadingOptions(true, true))) {
            LocalDate epoch = book.isDate1904() ? EPOCH_1904 : EPOCH;
            for (var sheet : book.getSheets().toList()) {
                String name = String.valueOf(sheet.getName());

                InputFile csv = new InputFile(
                        file.name() + "[" + name + "]",
                        Unpacker.temporary(),
                        file.bundled(),
                        book.isDate1904() ? InputFile.Form.GRID_1904 : InputFile.Form.GRID);
                if (sheet.getVisibility() != SheetVisibility.VISIBLE && !name.equalsIgnoreCase(wanted)) {
                    intake.skip(csv, "it is hidden");
                    continue;
                }
                try (Stream<org.dhatim.fastexcel.reader.Row> rows = sheet.openStream();
                        Writer out = Files.newBufferedWriter(csv.path())) {
                    write(rows.iterator(), epoch, csv, out);
                }
                sheets.put(name, csv);
            }
        } catch (RefusalException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw file.fault(
                    0,
                    "The workbook cannot be read (" + e.getMessage() + ")",
                    "Open it and save it again, or save the sheet as CSV");
        }
        return sheets;
    }

    private static void write(
            Iterator<org.dhatim.fastexcel.reader.Row> rows, LocalDate epoch, InputFile csv, Writer out)
            throws IOException {
        long line = 1;
        int width = 0;
        while (rows.hasNext()) {
            var row = rows.next();
            if (row.getRowNum() > 1 << 20)
                throw csv.fault(line, "A row's number is beyond any sheet", "Save the sheet as CSV");
            for (; line < row.getRowNum(); line++) out.write('\n');
            // A sheet does not store the empty cells that end a row.
            width = Math.max(width, Math.min(row.getCellCount(), Limits.COLUMNS + 1));
            List<String> cells = new ArrayList<>(width);
            for (int i = 0; i < width; i++) cells.add(row.hasCell(i) ? text(row.getCell(i), epoch) : "");
            CSVFormat.DEFAULT.printRecord(out, cells.toArray());
            line++;
        }
    }

    private static String text(Cell cell, LocalDate epoch) {
        if (!(cell.getValue() instanceof BigDecimal stored))
            return cell.getType() == CellType.FORMULA && cell.getValue() == null
                    ? "a formula with no saved value"
                    : cell.getType() == CellType.ERROR
                            ? "#ERROR"
                            : cell.getText().replaceAll("[\r\n]+", " ");
        if (Math.abs(stored.precision() - stored.scale()) > Limits.EXPONENT) return stored.toString();
        // A sheet stores binary fractions, of which it shows and means 15 digits.
        BigDecimal number = stored.scale() > 0 ? stored.round(SHOWN_DIGITS).stripTrailingZeros() : stored;
        String format = LITERALS.matcher(
                        requireNonNullElse(cell.getDataFormatString(), "").toLowerCase(Locale.ROOT))
                .replaceAll("");
        int id = requireNonNullElse(cell.getDataFormatId(), 0);
        if (format.contains("%"))
            return InputFile.NUMBER_MARK + number.movePointRight(2).toPlainString() + "%";
        if (format.matches("00+") && number.scale() <= 0 && number.signum() >= 0)
            return "0"
                            .repeat(Math.max(
                                    0, format.length() - number.toPlainString().length()))
                    + number.toPlainString();
        boolean dated = format.matches(".*[ydhms].*") || (id >= 14 && id <= 22) || (id >= 45 && id <= 47);
        if (!dated || number.signum() < 0 || number.compareTo(BigDecimal.valueOf(1_000_000)) > 0)
            return InputFile.NUMBER_MARK + number.toPlainString();
        long seconds = number.multiply(DAY).setScale(0, RoundingMode.HALF_UP).longValue();
        if (seconds <= 86_400)
            return seconds == 86_400
                    ? "24:00"
                    : LocalTime.ofSecondOfDay(seconds).toString();
        LocalDateTime time = epoch.atStartOfDay().plusSeconds(seconds);
        return seconds % 86_400 == 0 ? time.toLocalDate().toString() : time.toString();
    }
}
