package org.rebill.engine.internal.audit;

import java.util.List;
import java.util.stream.IntStream;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.tariff.Currency;

/** What a bill may have on top of all that its tariff prices. */
final class Additions {
    private Additions() {}

    /** A tax or a surcharge. */
    record Percent(boolean withoutFees) implements Unknown {
        private static final Exact QUARTER = Exact.of(25, 4);
        private static final int QUARTERS = 60;

        /** On a bill with no fee, the two bases are one. */
        @Override
        public String key() {
            return "percentage";
        }

        @Override
        public Exact truth() {
            return Exact.ZERO;
        }

        @Override
        public Exact grain() {
            return Exact.of(1, 5);
        }

        @Override
        public boolean mayBeNegative() {
            return true;
        }

        @Override
        public List<Suspect> suspects() {
            return IntStream.rangeClosed(1, QUARTERS)
                    .mapToObj(quarters -> new Suspect(
                            QUARTER.times(Exact.of(quarters)),
                            quarters % 4 == 0 ? QUARTERS : 3 * QUARTERS,
                            "It is a round rate."))
                    .toList();
        }

        @Override
        public void change(Trial trial, Exact value) {
            trial.addShare(value, withoutFees);
        }

        @Override
        public Hypothesis at(Suspect suspect) {
            Exact value = suspect.value();
            String text = value.abs().times(Exact.of(100)).toPlain()
                    + (value.signum() > 0 ? "% added, such as a tax" : "% taken off");
            return new Hypothesis(
                    "added-percent",
                    text,
                    text,
                    suspect.oneOf(),
                    suspect.basis(),
                    List.of(trial -> trial.addShare(value, false), trial -> trial.addShare(value, true)));
        }
    }

    /** Money that is added to the bill, or to each kWh. */
    record Amount(Currency currency, boolean perKwh) implements Unknown {
        @Override
        public String key() {
            return perKwh ? "surcharge" : "sum";
        }

        @Override
        public Exact grain() {
            return perKwh ? currency.unit().times(Exact.of(1, 4)) : currency.unit();
        }

        private String written(Exact size) {
            return perKwh
                    ? currency.mark(size.toPlain()) + " per kWh"
                    : Phrases.money(currency.decimal(size), currency);
        }

        @Override
        public Exact truth() {
            return Exact.ZERO;
        }

        @Override
        public boolean mayBeNegative() {
            return true;
        }

        @Override
        public List<Suspect> suspects() {
            return List.of();
        }

        /** A slip in a price or a fixed charge adds a round amount too, and is the likelier. */
        @Override
        public List<Suspect> simplest(Range range) {
            return Unknown.super.simplest(range).stream()
                    .map(amount -> new Suspect(amount.value(), amount.oneOf() + 50, ""))
                    .toList();
        }

        @Override
        public void change(Trial trial, Exact value) {
            if (perKwh) trial.addPerKwh(value);
            else trial.add(value);
        }

        @Override
        public Hypothesis at(Suspect suspect) {
            Exact value = suspect.value();
            String text = written(value.abs()) + (value.signum() > 0 ? " added" : " taken off");
            return Hypothesis.known(
                    "added-amount", text, suspect.oneOf(), suspect.basis(), trial -> change(trial, value));
        }
    }
}
