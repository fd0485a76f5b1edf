package org.rebill.engine.internal.audit;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.bill.PricedBill;
import org.rebill.engine.internal.tariff.Currency;

/** What a bill may have on top of all that its tariff prices. */
final class Additions {
    private Additions() {}

    static Unknown sum(Currency currency) {
        return new Amount("sum", currency.unit(), Trial::add, size -> Phrases.money(currency.decimal(size), currency));
    }

    static Unknown perKwh(Currency currency) {
        return new Amount(
                "surcharge",
                currency.unit().times(Exact.of(1, 4)),
                Trial::addPerKwh,
                size -> currency.mark(size.toPlain()) + " per kWh");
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
    private record Amount(String key, Exact grain, BiConsumer<Trial, Exact> add, Function<Exact, String> written)
            implements Unknown {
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
            add.accept(trial, value);
        }

        @Override
        public Hypothesis at(Suspect suspect) {
            Exact value = suspect.value();
            String text = written.apply(value.abs()) + (value.signum() > 0 ? " added" : " taken off");
            return Hypothesis.known(
                    "added-amount", text, suspect.oneOf(), suspect.basis(), trial -> change(trial, value));
        }
    }
}
