package org.rebill.meter.internal.source;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.rebill.engine.RefusalException;

/** One line of NEM12, NEM13 or CMEP, whose fields are known by their places, counted from 0. */
record SourceRecord(InputFile file, long line, List<String> fields) {
    static final String ASK_AGAIN = "Correct the record, or ask the sender for the file again";

    private static final Pattern DECIMAL =
            Pattern.compile("[-+]?(\\d{1,30}\\.?\\d{0,30}|\\.\\d{1,30})([eE][-+]?[012]?\\d)?");
    private static final Pattern STAMP = Pattern.compile("\\d{8}(([01]\\d|2[0-3])[0-5]\\d([0-5]\\d)?|2400(00)?)?");

    /** Streams the records that are not blank. */
    static void forEach(InputFile file, Intake intake, Consumer<SourceRecord> action) throws IOException {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .setTrim(true)
                .setTrailingData(true)
                .get();
        long size = file.size();
        long line = 1;
        try (Decoder.Limited text = new Decoder(file, intake).open(0)) {
            CSVParser parser = format.parse(text);
            var records = parser.iterator();
            while (true) {
                CSVRecord record;
                try {
                    if (!records.hasNext()) return;
                    record = records.next();
                } catch (UncheckedIOException e) {
                    throw file.fault(
                            line,
                            "This record has a quote that is not closed, or is over " + Limits.LINE
                                    + " characters long",
                            ASK_AGAIN);
                }
                text.nextItem();
                if (line % 1024 == 0) intake.progress().at("Reading " + file.name(), text.total(), size);
                if (record.stream().anyMatch(field -> !field.isEmpty()))
                    action.accept(new SourceRecord(file, line, record.toList()));
                line = parser.getCurrentLineNumber() + 1;
            }
        }
    }

    /** Empty past the end, since writers leave off the empty fields there. */
    String text(int index) {
        return index < fields.size() ? fields.get(index) : "";
    }

    String code(int index) {
        return text(index).toUpperCase(Locale.ROOT);
    }

    String required(int index, String what) {
        if (text(index).isEmpty()) throw fault("The " + what + " in field " + (index + 1) + " is missing", ASK_AGAIN);
        return text(index);
    }

    BigDecimal decimal(int index, String what) {
        if (!DECIMAL.matcher(required(index, what)).matches()) throw malformed(index, what, "a number");
        return new BigDecimal(text(index));
    }

    int whole(int index, String what) {
        if (!required(index, what).matches("\\d{1,8}")) throw malformed(index, what, "a whole number");
        return Integer.parseInt(text(index));
    }

    /** From CCYYMMDD, with HHMM or HHMMSS if it has a time. */
    LocalDateTime time(int index, String what) {
        if (STAMP.matcher(required(index, what)).matches()) {
            String digits = text(index) + "000000";
            try {
                return LocalDate.parse(digits.substring(0, 8), DateTimeFormatter.BASIC_ISO_DATE)
                        .atStartOfDay()
                        .plusHours(Integer.parseInt(digits, 8, 10, 10))
                        .plusMinutes(Integer.parseInt(digits, 10, 12, 10))
                        .plusSeconds(Integer.parseInt(digits, 12, 14, 10));
            } catch (DateTimeException e) {
                throw malformed(index, what, "a day of the calendar");
            }
        }
        throw malformed(index, what, "written as CCYYMMDD or CCYYMMDDHHMM");
    }

    RefusalException malformed(int index, String what, String expected) {
        return fault(
                "The " + what + " in field " + (index + 1) + " is " + shown(index) + ", which is not " + expected,
                ASK_AGAIN);
    }

    /** For a code that is not on the list of those understood, and could be energy or change its meaning. */
    RefusalException unknown(int index, String what, String known) {
        return fault(
                "The " + what + " " + shown(index) + " is not one that rebill reads (" + known + ")",
                "Ask the sender what it means; then correct it, or remove its records if they are not billed");
    }

    private String shown(int index) {
        String text = text(index);
        return "\"" + (text.length() > 40 ? text.substring(0, 40) + "..." : text) + "\"";
    }

    RefusalException fault(String cause, String remedy) {
        return file.fault(line, cause, remedy);
    }
}
