package org.rebill.engine.internal.bill;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.Bill;
import org.rebill.engine.Note;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Inference;
import org.rebill.engine.internal.base.Lists;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.price.Line;
import org.rebill.engine.internal.tariff.Currency;
import org.rebill.engine.internal.tariff.Measure;
import org.rebill.engine.internal.tariff.Provisions;
import org.rebill.engine.internal.tariff.Schedule;
import org.rebill.engine.internal.tariff.Utility;
import org.rebill.engine.internal.tariff.Version;

/**
 * A bill, with all that the views show of it.
 *
 * @param inputs what was given, monthly factors included
 * @param inferences what the total uses that is inferred
 * @param unjudged the tariff's notes and limits whose test needs a figure that this bill lacks
 */
public record PricedBill(
        Schedule schedule,
        List<Version> versions,
        Span span,
        Map<String, String> inputs,
        @Nullable Exact kwh,
        @Nullable Exact billingKw,
        List<Line> lines,
        BigDecimal total,
        @Nullable Late late,
        List<Inference> inferences,
        List<Note> notes,
        List<Provisions.Remark> unjudged)
        implements Bill {
    /** The gross amount. Lost payment terms mark this alone, and refuse no bill. */
    public record Late(BigDecimal amount, Provisions.Gross terms, boolean inferred) {}

    @Override
    public String tariffId() {
        return schedule.id();
    }

    @Override
    public String versionId() {
        if (versions.size() == 1) return versions.get(0).id();
        return versions.stream().map(Version::id).collect(Collectors.joining("+"));
    }

    @Override
    public LocalDate from() {
        return span.from();
    }

    @Override
    public LocalDate to() {
        return span.to();
    }

    @Override
    public Optional<BigDecimal> deliveredKwh() {
        return Optional.ofNullable(kwh).map(Exact::toPlainDecimal);
    }

    @Override
    public Optional<BigDecimal> billingDemand() {
        return Optional.ofNullable(billingKw).map(Exact::toPlainDecimal);
    }

    @Override
    public String currencyCode() {
        return currency().code();
    }

    @Override
    public Optional<BigDecimal> gross() {
        return Optional.ofNullable(late).map(Late::amount);
    }

    @Override
    public boolean inferred() {
        return !inferences.isEmpty();
    }

    public Version lastVersion() {
        return versions.get(versions.size() - 1);
    }

    /** With the sources of every version, since a line may cite any of them. */
    public Utility utility() {
        Utility utility = lastVersion().utility();
        for (Version version : versions) utility = utility.withSourcesOf(version.utility());
        return utility;
    }

    /** That of {@link #billingKw}, which some tariffs take in kVA. */
    public String demandUnit() {
        Version.Demand demand = lastVersion().demand();
        return (demand == null ? Measure.Kind.KW : demand.kind()).unit;
    }

    public Currency currency() {
        return schedule.currency();
    }

    /** The option in force for each reading of the versions used. */
    public Map<String, String> readings() {
        Map<String, String> chosen = new LinkedHashMap<>();
        for (Version version : versions) {
            version.readings()
                    .forEach((name, reading) -> chosen.put(name, inputs.getOrDefault(name, reading.standard())));
        }
        return chosen;
    }

    PricedBill withNotes(List<Note> more) {
        if (more.isEmpty()) return this;
        return new PricedBill(
                schedule,
                versions,
                span,
                inputs,
                kwh,
                billingKw,
                lines,
                total,
                late,
                inferences,
                Lists.union(notes, more),
                unjudged);
    }
}
