package org.rebill.meter.internal.source;

import java.io.IOException;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What NEM12 and NEM13, the Australian market's meter data files, share: their frame, units and quality flags. */
final class NemFile {
    static final String REPLACED = "replaced by a later update";

    private static final Pattern FLAG = Pattern.compile("[ASFENV]\\d{0,2}");
    private static final Pattern NOT_ENERGY = Pattern.compile("[KM]?(VAH|VA|VAR)|K?[VA]|PF");

    enum Quality {
        ACTUAL,
        ESTIMATED,
        MISSING,
        /** Given for each interval by the 400 records that follow. */
        VARIABLE
    }

    private long lastLine;
    private boolean open;

    private NemFile() {}

    /** Passes on the records between header and trailer. Files that were joined end to end have several of each. */
    static void read(InputFile file, String version, RewrittenFile out, Intake intake, Consumer<SourceRecord> body)
            throws IOException {
        NemFile frame = new NemFile();
        SourceRecord.forEach(file, intake, record -> {
            String type = record.text(0);
            if (type.equals("100")) {
                frame.requireClosed(file);
                if (!record.code(1).equals(version))
                    throw record.fault(
                            "A file of " + version + " goes on as " + record.text(1), "Give each as its own file");
            }
            frame.open = !type.equals("900");
            frame.lastLine = record.line();
            if (type.equals("100") || type.equals("900")) out.skip(record.line(), "a header or end record");
            else body.accept(record);
        });
        frame.requireClosed(file);
    }

    private void requireClosed(InputFile file) {
        if (open)
            throw file.fault(
                    lastLine,
                    "No 900 record follows this line, so the file is cut short",
                    "Download it again; or, if you know that it is whole, add a line that says 900");
    }

    static boolean isQuality(String code) {
        return FLAG.matcher(code).matches();
    }

    /** The digits after the flag say how an estimate was made. */
    static Quality quality(SourceRecord record, int index) {
        if (!isQuality(record.code(index))) throw record.unknown(index, "quality flag", "A, S, F, E, N or V");
        return switch (record.code(index).charAt(0)) {
            case 'A' -> Quality.ACTUAL;
            case 'N' -> Quality.MISSING;
            case 'V' -> Quality.VARIABLE;
            default -> Quality.ESTIMATED;
        };
    }

    /** The power of ten that turns the unit into kilo- of the base, WH or VARH. Null if it is of another base. */
    static @Nullable Integer exponent(String unit, String base) {
        if (unit.equals(base)) return -3;
        if (unit.equals("K" + base)) return 0;
        return unit.equals("M" + base) ? Integer.valueOf(3) : null;
    }

    static boolean isNotEnergy(String unit) {
        return NOT_ENERGY.matcher(unit).matches();
    }

    /** The UpdateDateTime as a number that sorts, or 0 if there is none to go by. */
    static long updated(SourceRecord record, int index) {
        String text = record.text(index);
        return text.matches("\\d{12}(\\d\\d)?") ? Long.parseLong((text + "00").substring(0, 14)) : 0;
    }
}
