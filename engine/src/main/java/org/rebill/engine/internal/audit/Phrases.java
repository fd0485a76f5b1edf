package org.rebill.engine.internal.audit;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Locale;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Spelling;
import org.rebill.engine.internal.tariff.Currency;
import org.rebill.engine.internal.tariff.Input;
import org.rebill.engine.internal.tariff.Labels;
import org.rebill.engine.internal.tariff.Schedule;
import org.rebill.engine.internal.tariff.Version;

/** Amounts, dates and parts of a tariff, as findings and flags put them to an auditor's client. */
final class Phrases {
    private Phrases() {}

    static String money(BigDecimal amount, Currency currency) {
        return (amount.signum() < 0 ? "-" : "")
                + currency.mark(Spelling.grouped(amount.abs().toPlainString()));
    }

    static String number(Exact quantity) {
        return Spelling.grouped(quantity.toPlain());
    }

    static String month(YearMonth month) {
        return Spelling.capitalised(month.getMonth().name().toLowerCase(Locale.ROOT)) + " " + month.getYear();
    }

    static String day(LocalDate day) {
        return day.getDayOfMonth() + " " + month(YearMonth.from(day));
    }

    static String schedule(Schedule schedule) {
        return Labels.quoted(schedule.title());
    }

    static String rates(Version version) {
        String source = Labels.source(version.source(), version.utility());
        if (version.effective() == null) return "the rates in " + Labels.quoted(source);
        return "the rates of " + day(version.effective()) + (source.isEmpty() ? "" : " (" + source + ")");
    }

    /** Completes "billed ...", for a bill that takes no account of an input. */
    static String without(Input input) {
        if (input.type() == Input.Type.POWER_FACTOR) return "without the power factor adjustment";
        return "without " + (input.type() == Input.Type.YES_NO ? "the provision for " : "")
                + Labels.quoted(input.label());
    }

    /** What a mistake's text completes. Most are things that a bill was made with, and some say what it lacked. */
    static String with(String mistake) {
        return mistake.startsWith("without ") ? mistake : "with " + mistake;
    }
}
