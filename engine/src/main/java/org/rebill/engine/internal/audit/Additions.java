package org.rebill.engine.internal.audit;

import java.util.List;
import java.util.stream.IntStream;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.bill.PricedBill;
import org.rebill.engine.internal.tariff.Currency;

/** What a bill may have on top of all that its tariff prices. */
final class Additions {
    private Additions() {}

    /** A slip in a price or a fixed charge adds a round amount too, and is the likelier. */
    private static List<Unknown.Suspect> afterSlips(List<Unknown.Suspect> amounts) {
        return amounts.stream()
                .map(amount -> new Unknown.Suspect(amount.value(), amount.oneOf() + 50, ""))
                .toList();
    }

    /** A tax or a surcharge. */
    record Percent(PricedBill bill, boolean withoutFees) implements Unknown {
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
            String text = Range.abs(value).times(Exact.of(100)).toPlain()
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

    /** A surcharge on each kWh. */
    record PerKwh(Currency currency) implements Unknown {
        @Override
        public String key() {
            return "surcharge";
        }

        @Override
        public Exact truth() {
            return Exact.ZERO;
        }

        @Override
        public Exact grain() {
            return currency.unit().times(Exact.of(1, 4));
        }

        @Override
        public boolean mayBeNegative() {
            return true;
        }

        @Override
        public List<Suspect> suspects() {
            return List.of();
        }

        @Override
        public List<Suspect> simplest(Range range) {
            return afterSlips(Unknown.super.simplest(range));
        }

        @Override
        public void change(Trial trial, Exact value) {
            trial.addPerKwh(value);
        }

        @Override
        public Hypothesis at(Suspect suspect) {
            String text = currency.mark(Range.abs(suspect.value()).toPlain()) + " a kWh "
                    + (suspect.value().signum() > 0 ? "added" : "taken off");
            return new Hypothesis(
                    "added-amount",
                    text,
                    text,
                    suspect.oneOf(),
                    suspect.basis(),
                    List.of(trial -> change(trial, suspect.value())));
        }
    }

    /** A fixed sum. */
    record Sum(Currency currency) implements Unknown {
        @Override
        public String key() {
            return "sum";
        }

        @Override
        public Exact truth() {
            return Exact.ZERO;
        }

        @Override
        public Exact grain() {
            return currency.unit();
        }

        @Override
        public boolean mayBeNegative() {
            return true;
        }

        @Override
        public List<Suspect> suspects() {
            return List.of();
        }

        @Override
        public List<Suspect> simplest(Range range) {
            return afterSlips(Unknown.super.simplest(range));
        }

        @Override
        public void change(Trial trial, Exact value) {
            trial.add(value);
        }

        @Override
        public Hypothesis at(Suspect suspect) {
            String text =
                    currency.mark(currency.decimal(Range.abs(suspect.value())).toPlainString())
                            + (suspect.value().signum() > 0 ? " added" : " taken off");
            return new Hypothesis(
                    "added-amount",
                    text,
                    text,
                    suspect.oneOf(),
                    suspect.basis(),
                    List.of(trial -> change(trial, suspect.value())));
        }
    }
}
