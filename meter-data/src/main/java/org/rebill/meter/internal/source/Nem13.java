package org.rebill.meter.internal.source;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rebill.meter.internal.source.NemFile.Quality;

/** Rewrites NEM13, in which each 250 record is one register's use between two readings. */
final class Nem13 {
    /** Records wait for their exports and updates. Past this many, those of the NMIs so far are written. */
    private static final int MOST_WAITING = 50_000;

    private record Use(
            long line,
            String suffix,
            String serial,
            boolean exported,
            LocalDate from,
            LocalDate to,
            @Nullable BigDecimal kwh,
            boolean estimated,
            long updated) {
        /** A forward estimate and the reading that replaces it share only their start. */
        boolean isReplacedBy(Use other) {
            return updated > 0
                    && other.updated > updated
                    && suffix.equals(other.suffix)
                    && serial.equals(other.serial)
                    && exported == other.exported;
        }
    }

    private record Start(String nmi, LocalDate from) {}

    private final InputFile file;
    private final RewrittenFile out;
    private final Intake intake;
    private final Map<Start, List<Use>> waiting = new LinkedHashMap<>();
    private int count;
    private String lastNmi = "";

    private Nem13(InputFile file, RewrittenFile out, Intake intake) {
        this.file = file;
        this.out = out;
        this.intake = intake;
    }

    static @Nullable InputFile rewrite(InputFile file, Intake intake) throws IOException {
        try (RewrittenFile out = new RewrittenFile(file, RewrittenFile.PERIODS, intake)) {
            Nem13 reader = new Nem13(file, out, intake);
            NemFile.read(file, "NEM13", out, intake, reader::read);
            reader.writeWaiting();
            return out.finish();
        }
    }

    private void read(SourceRecord record) {
        switch (record.text(0)) {
            case "250" -> readRegister(record);
            case "550" -> out.skip(record.line(), "details of a meter reading visit");
            default -> throw record.unknown(0, "NEM13 record type", "100, 250, 550 or 900");
        }
    }

    private void readRegister(SourceRecord record) {
        String nmi = record.required(1, "NMI");
        String suffix = record.required(4, "NMI suffix");
        String unit = record.code(19);
        Integer exponent = NemFile.exponent(unit, "WH");
        if (exponent == null) {
            if (!NemFile.isNotEnergy(unit) && !unit.matches("[KM]?(W|VARH)"))
                throw record.unknown(19, "unit", "Wh, kWh or MWh");
            out.skipSeries(record.line(), suffix + " in " + record.text(19), "not kWh");
            return;
        }
        // The direction is the grid's: it exports what the customer uses.
        if (!record.code(7).matches("[EI]")) throw record.unknown(7, "direction", "E or I");
        boolean exported = record.code(7).equals("I");
        LocalDate from = record.time(9, "previous read date").toLocalDate().plusDays(1);
        LocalDate to = record.time(14, "current read date").toLocalDate();
        List<Quality> qualities = List.of(NemFile.quality(record, 10), NemFile.quality(record, 15));
        if (qualities.contains(Quality.VARIABLE))
            throw record.fault("The quality V is for interval data, not a register's reading", SourceRecord.ASK_AGAIN);
        BigDecimal kwh = qualities.contains(Quality.MISSING)
                ? null
                : record.decimal(18, "quantity").scaleByPowerOfTen(exponent);
        // Some senders give energy to the grid a minus sign as well as its direction.
        if (kwh != null && exported) kwh = kwh.abs();
        if (to.isBefore(from)) {
            if (kwh == null || kwh.signum() != 0 || to.plusDays(1).isBefore(from))
                throw record.fault("The current read date is not after the previous one", SourceRecord.ASK_AGAIN);
            out.skip(record.line(), "an opening reading, with no days or use");
            return;
        }
        if (count >= MOST_WAITING && !nmi.equals(lastNmi)) writeWaiting();
        lastNmi = nmi;
        count++;
        List<Use> uses = waiting.computeIfAbsent(new Start(nmi, from), unused -> new ArrayList<>());
        if (uses.size() == Limits.COLUMNS)
            throw record.fault(
                    "Over " + Limits.COLUMNS + " records of this NMI start on one day", SourceRecord.ASK_AGAIN);
        uses.add(new Use(
                record.line(),
                suffix,
                record.code(6),
                exported,
                from,
                to,
                kwh,
                qualities.contains(Quality.ESTIMATED),
                NemFile.updated(record, 21)));
    }

    private void writeWaiting() {
        waiting.forEach((start, uses) -> write(start.nmi(), latest(uses)));
        waiting.clear();
        count = 0;
    }

    private List<Use> latest(List<Use> uses) {
        List<Use> kept = new ArrayList<>();
        for (Use use : uses) {
            if (uses.stream().anyMatch(use::isReplacedBy)) {
                out.skip(use.line(), NemFile.REPLACED);
                intake.note(file, "where a period is given more than once, its latest update is read.");
            } else if (kept.stream().anyMatch(other -> isRepeat(use, other))) {
                out.skip(use.line(), "a repeat of an earlier record");
                intake.note(file, "records that are repeated exactly count once.");
            } else {
                kept.add(use);
            }
        }
        return kept;
    }

    private static boolean isRepeat(Use use, Use other) {
        return other.equals(new Use(
                other.line(),
                use.suffix(),
                use.serial(),
                use.exported(),
                use.from(),
                use.to(),
                use.kwh(),
                use.estimated(),
                use.updated()));
    }

    /** The registers of one NMI that start on one day. */
    private void write(String nmi, List<Use> uses) {
        List<Use> delivered = uses.stream().filter(use -> !use.exported()).toList();
        if (delivered.size() > 1)
            intake.note(
                    file,
                    "each register of an NMI is read as a meter, named by its suffix. They are not added together.");
        Map<Use, Use> exports = new HashMap<>();
        for (Use export : uses) {
            if (!export.exported()) continue;
            Use partner = partner(export, delivered);
            if (export.kwh() == null || partner == null || exports.put(partner, export) != null)
                throw file.fault(
                        export.line(),
                        export.kwh() == null
                                ? "This register of energy sent to the grid has no reading"
                                : "This energy sent to the grid has no register of use to itself for the same days",
                        "Give the periods as CSV, with the columns from, to, kwh and kwh_exported");
            if (delivered.size() > 1)
                intake.note(
                        file,
                        "the exports of register " + export.suffix() + " go with the use of register "
                                + partner.suffix() + ".");
            out.skip(export.line(), "exports, which are read with the same period's use");
        }
        for (Use use : delivered) {
            Use export = exports.get(use);
            out.period(
                    use.line(),
                    nmi,
                    use.suffix(),
                    use.from(),
                    use.to(),
                    use.kwh(),
                    export == null ? null : export.kwh(),
                    use.estimated() || (export != null && export.estimated()));
        }
    }

    /** General supply has the lowest suffix; controlled loads come after it. */
    private static @Nullable Use partner(Use export, List<Use> delivered) {
        return delivered.stream()
                .filter(use -> use.to().equals(export.to()))
                .min(Comparator.comparing((Use use) -> !use.serial().equals(export.serial()))
                        .thenComparing(Use::suffix))
                .orElse(null);
    }
}
