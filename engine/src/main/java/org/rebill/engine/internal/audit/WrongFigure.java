package org.rebill.engine.internal.audit;

import java.math.BigDecimal;
import java.util.List;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Figure;
import org.rebill.engine.internal.base.Spelling;
import org.rebill.engine.internal.tariff.Labels;
import org.rebill.engine.internal.tariff.Utility;

/** A figure of the tariff, entered wrongly. {@code among} is how many figures the bill has. */
record WrongFigure(Figure figure, int among, Utility utility) implements Unknown {
    private Exact unit() {
        return figure.text().endsWith("%") ? Exact.of(1, 2) : Exact.ONE;
    }

    @Override
    public String key() {
        return "figure " + figure.name() + " " + figure.value();
    }

    @Override
    public Exact truth() {
        return figure.value();
    }

    @Override
    public Exact grain() {
        return Slips.lastDigit(figure.text())
                .times(unit())
                .times(Exact.of(1, figure.text().matches("-?\\d+") ? 0 : 1));
    }

    @Override
    public boolean mayBeNegative() {
        return figure.value().signum() <= 0;
    }

    @Override
    public List<Suspect> suspects() {
        return Slips.of(figure.text().replace("%", "")).stream()
                .map(slip -> new Suspect(
                        slip.value().times(unit()),
                        10L + among * (slip.digit() ? 40L : 7L),
                        "It is the sheet's figure with " + slip.how() + "."))
                .toList();
    }

    @Override
    public void change(Trial trial, Exact value) {
        trial.edit(version -> trial.mayUse(version) ? version.withFigure(figure, value) : version);
    }

    @Override
    public Hypothesis at(Suspect suspect) {
        BigDecimal value = suspect.value().over(unit()).toDecimal().stripTrailingZeros();
        String text = value.setScale(Math.max(
                                value.scale(), Slips.lastDigit(figure.text()).scale()))
                        .toPlainString()
                + (figure.text().endsWith("%") ? "%" : "");
        String place = Labels.place(figure.citation(), utility);
        return new Hypothesis(
                "wrong-figure",
                key() + " as " + text,
                "\"" + figure.name() + "\" at " + Spelling.grouped(text) + ", where the sheet has "
                        + Spelling.grouped(figure.text()) + (place.isEmpty() ? "" : " (" + place + ")"),
                suspect.oneOf(),
                suspect.basis(),
                List.of(trial -> change(trial, suspect.value())));
    }
}
