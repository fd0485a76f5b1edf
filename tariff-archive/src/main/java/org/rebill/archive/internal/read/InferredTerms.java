package org.rebill.archive.internal.read;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rebill.engine.Evidence;
import org.rebill.engine.internal.base.Inference;
import org.rebill.engine.internal.base.Spelling;
import org.rebill.engine.internal.tariff.InferredTerm;

/** Finds the inferred dates, hours and counts that decide which days and prices a version's bills have. */
final class InferredTerms {
    private static final Pattern DECIDES_DAYS = Pattern.compile(
            "(riders\\..*\\.)?effective|first_cycle_from|(riders\\..*\\.)?(seasons|holidays|time_of_use|demand_periods|proration)\\..*"
                    + "|(charges|quantities|conditions|carry|billing_demand)\\..*\\b(from|until|year_starts)");
    private static final Pattern DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");
    private static final Pattern DAY_OF_YEAR = Pattern.compile("([a-z]+) (\\d\\d?)");

    private InferredTerms() {}

    static List<InferredTerm> among(List<FiledFigure> figures) {
        return figures.stream()
                .filter(figure -> figure.citation().evidence() == Evidence.INFERRED
                        && figure.value() == null
                        && DECIDES_DAYS.matcher(figure.path()).matches())
                .map(figure -> new InferredTerm(
                        new Inference(figure.title() + " " + figure.text(), figure.citation(), Inference.Kind.FIGURE),
                        firstDay(figure),
                        figure.path().matches("(riders\\..*\\.)?effective|first_cycle_from")))
                .toList();
    }

    /** A last day begins a stretch on the day after. */
    private static Predicate<LocalDate> firstDay(FiledFigure figure) {
        int after = figure.path().matches(".*\\.(until|to)") ? 1 : 0;
        if (DATE.matcher(figure.text()).matches())
            return day -> day.minusDays(after).toString().equals(figure.text());
        Matcher named = DAY_OF_YEAR.matcher(figure.text());
        if (!named.matches() || !figure.path().startsWith("seasons.")) return day -> false;
        String month = named.group(1);
        int dayOfMonth = Integer.parseInt(named.group(2));
        return day -> Spelling.of(day.minusDays(after).getMonth()).equals(month)
                && day.minusDays(after).getDayOfMonth() == dayOfMonth;
    }
}
