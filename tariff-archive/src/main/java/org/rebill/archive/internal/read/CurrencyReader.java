package org.rebill.archive.internal.read;

import java.math.RoundingMode;
import java.util.Optional;
import org.rebill.archive.internal.yaml.Node;
import org.rebill.archive.internal.yaml.Problems;
import org.rebill.engine.internal.base.Figure;
import org.rebill.engine.internal.base.Step;
import org.rebill.engine.internal.tariff.Currency;
import org.rebill.engine.internal.tariff.Provisions;
import org.rebill.engine.internal.tariff.Rounding;

/** Reads a utility's currency, and how the total of a bill is rounded. */
record CurrencyReader(Problems problems) {
    private static final int MOST_DECIMALS = 4;

    Currency currency(Node utility) {
        Node node = utility.find("currency");
        return node == null ? Currency.DOLLARS : problems.attempt(() -> stated(node), Currency.DOLLARS);
    }

    private Currency stated(Node node) {
        problems.allowOnly(node, "code symbol smallest_unit");
        String code = node.get("code").text();
        if (!code.matches("[A-Z]{3}"))
            throw node.get("code")
                    .fault("\"" + code + "\" is not a currency's code", "Give its three capitals, as EUR");
        String symbol = node.text("symbol", "").strip();
        Node unit = node.get("smallest_unit");
        Currency currency = Currency.of(code, symbol.isEmpty() ? code : symbol, unit.number());
        if (unit.number().signum() <= 0 || currency.decimals() > MOST_DECIMALS)
            throw unit.fault(
                    unit.text() + " cannot be a smallest unit",
                    "Give one such as 0.01, 1 or 0.001, with at most " + MOST_DECIMALS + " decimals");
        return currency;
    }

    /** The version's own rule, else its utility's. Only the version's is among its figures. */
    Optional<Provisions.RoundedTotal> roundedTotal(Node version, UtilityFile shared, Figures figures) {
        boolean own = version.has("round_total");
        Node node = (own ? version : shared.root()).find("round_total");
        if (node == null || node.textOr("").equals("none")) return Optional.empty();
        problems.allowOnly(node, "to mode label cite");
        Figures source = own ? figures : new Figures(problems, shared.utility());
        Figure step = source.number(node.get("to"));
        Currency currency = shared.utility().currency();
        if (step.value().signum() <= 0 || !currency.isWhole(step.value()))
            throw node.get("to")
                    .fault(
                            "A total cannot be rounded to " + step.text(),
                            "Give a multiple of " + currency.unit() + ", the currency's smallest unit");
        RoundingMode mode = node.has("mode") ? ValueReader.mode(node.get("mode")) : RoundingMode.HALF_UP;
        return Optional.of(new Provisions.RoundedTotal(
                new Rounding(Step.of(step), mode),
                node.text("label", "Total rounded to " + currency.mark(step.text())),
                source.citation(node)));
    }
}
