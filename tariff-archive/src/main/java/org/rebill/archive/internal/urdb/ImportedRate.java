package org.rebill.archive.internal.urdb;

import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.internal.read.Filing;
import org.rebill.archive.internal.read.UtilityFile;
import org.rebill.archive.internal.read.VersionReader;
import org.rebill.archive.internal.yaml.DataFile;
import org.rebill.archive.internal.yaml.Problems;
import org.rebill.archive.internal.yaml.Yaml;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Fault;

/**
 * One record, as the text of a version that is known to load.
 *
 * @param revised when the record was last changed, if it says
 * @param messages what the user should know of it
 */
record ImportedRate(
        RateIdentity identity,
        String utility,
        String eiaId,
        @Nullable LocalDate revised,
        String text,
        List<String> messages) {
    private static final UtilityFile ANY_UTILITY =
            UtilityFile.read("any", DataFile.ofText("utility.yaml", utilityText("Any", ZoneOffset.UTC)), null);

    /** {@code effective} is in place of the record's own start. */
    static ImportedRate of(RateRecord record, @Nullable LocalDate effective, VersionWriter.Ending ending) {
        RateIdentity identity = RateIdentity.of(record);
        VersionWriter writer = new VersionWriter(record);
        String text = writer.write(effective == null ? identity.start() : effective, effective != null, ending);
        try {
            DataFile file = DataFile.ofText("version.yaml", text);
            Problems problems = new Problems();
            Filing filing = new Filing(identity.version(), Yaml.parse(file, problems), List.of(file));
            problems.throwIfAny();
            VersionReader.read(filing, "rate", ANY_UTILITY, rider -> {
                throw new IllegalStateException("an imported rate has no rider");
            });
        } catch (RefusalException e) {
            throw record.fault(
                    "The record makes no usable tariff: " + Fault.first(e).cause(),
                    "Correct that figure in the record");
        }
        return new ImportedRate(
                identity,
                record.words("utility"),
                eiaId(record),
                record.revised(),
                text,
                List.copyOf(writer.draft.messages));
    }

    /** For a version whose successor is not imported, so that its prices are not taken for that one's. */
    ImportedRate endingBefore(RateIdentity next) {
        LocalDate end = identity.end();
        if (end != null && !end.isBefore(identity.firstDay()) && end.isBefore(next.firstDay())) return this;
        return cutBy(next);
    }

    /** With the day before that record's start as its last, whatever its own end. */
    ImportedRate cutBy(RateIdentity next) {
        return new ImportedRate(
                identity,
                utility,
                eiaId,
                revised,
                VersionWriter.withLastDay(text, next.firstDay().minusDays(1), VersionWriter.START_OF + next.label()),
                messages);
    }

    static String eiaId(RateRecord record) {
        return record.words("eiaid").replaceFirst("\\.0*$", "").replaceAll("\\W", "");
    }

    static String utilityText(String name, ZoneId zone) {
        return "format: 1\nname: " + Yaml.quoted(name) + "\nzone: "
                + Yaml.quoted(zone.equals(ZoneOffset.UTC) ? "UTC" : zone.getId()) + "\n";
    }
}
