package org.rebill.engine.internal.laws;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.MonthDay;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.rebill.engine.internal.laws.generator.Dice;
import org.rebill.engine.internal.laws.generator.Scenarios;
import org.rebill.engine.internal.laws.model.Days;
import org.rebill.engine.internal.laws.model.Formula;
import org.rebill.engine.internal.laws.model.Rewriter;
import org.rebill.engine.internal.laws.model.Scenario;
import org.rebill.engine.internal.laws.model.Tariff;
import org.rebill.engine.internal.laws.model.When;

/** Law 3: a dated row or a season that leaves a charge's figures as they were does not split it. */
class NoChangeChangesNothingTest {
    private final Trials trials = new Trials(10_000);

    @Test
    void rowsAndSeasonsThatRepeatAFigureChangeNoLine() {
        trials.run(seed -> Scenarios.draw(seed, 3), this::check);
        trials.require(900, "inside a period");
        trials.require(100, "inside a period of uneven reads");
    }

    private void check(Scenario scenario, Dice dice) {
        Days period = dice.among(scenario.periods()).days();
        LocalDate day = period.from().plusDays(dice.between(Math.min(1, period.count() - 1), period.count() - 1));
        When dated = new When.Dated(new Days(day, LocalDate.MAX));
        When season = new When.Yearly(MonthDay.from(day), MonthDay.from(day.plusDays(dice.between(0, 60))));
        Tariff restated = Rewriter.figures(
                scenario.tariff(),
                figure -> dice.percent(50)
                        ? figure
                        : new Formula.If(dice.percent(50) ? dated : season, figure, withTrailingZero(figure)));
        assertThat(lines(scenario.under(restated)))
                .as("the lines with figures repeated from %s, as in%n%s", day, restated)
                .isEqualTo(lines(scenario));
        if (day.equals(period.from())) return;
        trials.met("inside a period");
        trials.metIf(scenario.meter() != null && !scenario.meter().even(), "inside a period of uneven reads");
    }

    /** A later sheet may print the same figure with other digits. */
    private static Formula withTrailingZero(Formula.Filed figure) {
        return figure.text().matches(".*\\.\\d+") ? new Formula.Filed(figure.text() + "0", figure.inferred()) : figure;
    }

    private static List<List<Object>> lines(Scenario scenario) {
        return Engine.bills(scenario).stream()
                .flatMap(bill -> bill.lines().stream())
                .map(line -> Arrays.<Object>asList(
                        line.id(), line.span(), line.quantity(), line.step().value()))
                .toList();
    }
}
