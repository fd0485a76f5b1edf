package org.rebill.engine.internal.audit;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import org.rebill.engine.Finding;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.replay.Request;
import org.rebill.engine.internal.tariff.Currency;

/**
 * A finding as an auditor would tell it.
 *
 * @param what completes "billed with ...", or "billed ..." if it begins with "without"
 * @param shares what it put on each of its bills, in date order
 * @param evidence why it is believed
 * @param rivals other mistakes that would give the same amounts
 * @param arguable whether it is only another reading of the sheet, or of how it rounds
 */
public record Story(
        int number,
        String cause,
        String what,
        List<Share> shares,
        String evidence,
        List<String> rivals,
        Course course,
        boolean arguable,
        boolean inferred)
        implements Finding {
    static final String DUPLICATE = "duplicate";
    private static final int MOST_ACCOUNTS_NAMED = 3;

    /** Whether it goes on. Over several accounts, the first of these that holds for any of them holds for all. */
    public enum Course {
        RUNNING,
        UNKNOWN,
        STOPPED
    }

    /** One bill's part in a finding. */
    public record Share(Request request, Span period, BigDecimal amount) {}

    Story numbered(int place) {
        return new Story(place, cause, what, shares, evidence, rivals, course, arguable, inferred);
    }

    @Override
    public LocalDate from() {
        return shares.stream()
                .map(share -> share.period().from())
                .min(Comparator.naturalOrder())
                .orElseThrow();
    }

    @Override
    public LocalDate to() {
        return shares.get(shares.size() - 1).period().to();
    }

    @Override
    public int bills() {
        return shares.size();
    }

    @Override
    public BigDecimal amount() {
        return shares.stream().map(Share::amount).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    @Override
    public boolean stillRunning() {
        return course == Course.RUNNING;
    }

    public Currency currency() {
        return shares.get(0).request().currency();
    }

    public List<String> accounts() {
        return shares.stream()
                .map(share -> share.request().account())
                .distinct()
                .toList();
    }

    boolean isOfOneAccount() {
        return shares.stream()
                .allMatch(share ->
                        share.request().account().equals(shares.get(0).request().account()));
    }

    /** What happened, and what it cost. */
    public String headline() {
        YearMonth first = shares.get(0).period().cycle();
        String when = first.equals(YearMonth.from(to()))
                ? "In " + Phrases.month(first)
                : "From " + Phrases.month(first) + " to " + Phrases.month(YearMonth.from(to()));
        List<String> accounts = accounts();
        String whose = accounts.size() > MOST_ACCOUNTS_NAMED
                ? " of " + accounts.size() + " accounts"
                : accounts.equals(List.of("")) ? "" : " of " + String.join(", ", accounts);
        BigDecimal amount = amount();
        return when + ", " + (bills() == 1 ? "a bill" + whose + " was" : bills() + " bills" + whose + " were")
                + (cause.equals(DUPLICATE) ? " issued twice. " : " made " + Phrases.with(what) + ". ")
                + (amount.signum() == 0
                        ? "It nets to nothing"
                        : (amount.signum() > 0 ? "Overcharged " : "Undercharged ")
                                + Phrases.money(amount.abs(), currency()))
                + "."
                + (stillRunning()
                        ? " It is still running."
                        : bills() > 1 && course == Course.STOPPED ? " It has stopped." : "");
    }

    /** How far it goes. */
    public String grounds() {
        return evidence + reservations();
    }

    String reservations() {
        return (rivals.isEmpty()
                        ? ""
                        : " It also fits billing "
                                + String.join(
                                        "; or ",
                                        rivals.stream().map(Phrases::with).toList()) + ".")
                + (arguable ? " The sheet can be interpreted this way, so this is not a proven error." : "")
                + (inferred ? " This rests on an inferred figure." : "");
    }

    @Override
    public String story() {
        return headline() + " " + grounds();
    }
}
