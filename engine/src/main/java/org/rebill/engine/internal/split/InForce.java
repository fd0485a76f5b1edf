package org.rebill.engine.internal.split;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.measure.Calendar;
import org.rebill.engine.internal.tariff.Clauses;
import org.rebill.engine.internal.tariff.Condition;
import org.rebill.engine.internal.tariff.Facts;
import org.rebill.engine.internal.tariff.Inputs;
import org.rebill.engine.internal.tariff.Proration;
import org.rebill.engine.internal.tariff.TimeOfUse;
import org.rebill.engine.internal.tariff.Version;

/** A version, and the days of one period that it bills. Two are equal only if they are the same one. */
public final class InForce {
    private final Version version;
    private final Span period;
    private final Span days;
    private final Inputs inputs;
    private final Facts facts;

    private final @Nullable LocalDate asOf;
    private final @Nullable Proration proration;
    private final Version.RoundingPoint roundingPoint;

    /** {@code asOf} is the day whose prices bill every period, if there is one. */
    public InForce(Version version, Span period, Span days, Inputs inputs, @Nullable LocalDate asOf) {
        this.version = version;
        this.period = period;
        this.days = days;
        this.inputs = inputs;
        facts = new Facts(version, inputs);
        this.asOf = asOf;
        roundingPoint = version.rounding().under(facts);
        Proration rule = version.proration();
        proration = rule != null && rule.appliesTo(period) ? rule : null;
    }

    public boolean isPastItsEnd() {
        return asOf != null && version.tenure().hasEndedBy(asOf);
    }

    /** The same days and inputs, under another version. */
    public InForce under(Version other) {
        return new InForce(other, period, days, inputs, pricesOn());
    }

    InForce over(Span other, LocalDate day) {
        return new InForce(version, other, other, inputs, requireNonNullElse(pricesOn(), day));
    }

    public Version version() {
        return version;
    }

    public Span period() {
        return period;
    }

    public Span days() {
        return days;
    }

    public Facts facts() {
        return facts;
    }

    /** Null unless this period is short or long enough to be prorated. */
    public @Nullable Proration proration() {
        return proration;
    }

    public Version.RoundingPoint roundingPoint() {
        return roundingPoint;
    }

    /** The clauses that bill a period of this length. */
    public Clauses clauses() {
        return proration == null ? version.clauses() : proration.clauses();
    }

    public boolean takesPricesOfLastDay() {
        return asOf == null && version.rateChange().under(facts) == Version.RateChange.LAST_DAY;
    }

    /** The one day whose dated prices hold on all the days, if there is such a day. */
    private @Nullable LocalDate pricesOn() {
        return takesPricesOfLastDay() ? days.to() : asOf;
    }

    /** Whether a test holds on a day. Dated prices may go by one fixed day instead, but seasons and an account's own dates stay with the days. */
    public boolean holds(Condition.OnDays test, LocalDate day) {
        return test.under(facts).holds(test instanceof Condition.Between ? requireNonNullElse(pricesOn(), day) : day);
    }

    public boolean isBilledFrom(LocalDate day) {
        return asOf != null ? !asOf.isBefore(day) : BillDate.reaches(day, period, inputs);
    }

    Calendar calendar(Span span, @Nullable TimeOfUse hours, Set<TimeOfUse.Event> events) {
        ZoneId zone = version.utility().zone();
        return Calendar.of(
                span, zone, hours, hours == null ? zone : hours.clock().under(facts), events);
    }
}
