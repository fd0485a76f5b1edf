package org.rebill.engine.internal.audit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.rebill.engine.internal.base.Figure;
import org.rebill.engine.internal.bill.PricedBill;
import org.rebill.engine.internal.price.Line;
import org.rebill.engine.internal.tariff.Charge;
import org.rebill.engine.internal.tariff.Input;
import org.rebill.engine.internal.tariff.InputNames;
import org.rebill.engine.internal.tariff.Needs;

/** All that a bill's tariff lets one solve for: its figures, the bill's quantities and inputs, and what may be added. */
final class Unknowns {
    private Unknowns() {}

    static List<Unknown> of(Ledger ledger, int index) {
        PricedBill bill = requireNonNull(ledger.bill(index));
        List<Unknown> all = new ArrayList<>();
        List<String> measures = bill.inputs().keySet().stream()
                .filter(name -> bill.schedule().isMeasure(name) && !name.equals(InputNames.KWH_BEFORE_CHANGE))
                .toList();
        all.add(new MeterError("usage", name -> true, bill));
        if (measures.stream().anyMatch(MeterError::isEnergy)
                && !measures.stream().allMatch(MeterError::isEnergy)) {
            all.add(new MeterError("the energy alone", MeterError::isEnergy, bill));
            all.add(new MeterError("the demand alone", name -> !MeterError.isEnergy(name), bill));
        }
        all.add(new Additions.Percent(false));
        if (Trial.fees(bill).signum() != 0) all.add(new Additions.Percent(true));
        for (String name : measures)
            all.add(WrongQuantity.ofMeasure(name, measures.size(), bill, ledger.bill(index - 1)));
        for (Input input : bill.lastVersion().inputs().values()) {
            if (WrongQuantity.isNumeric(input)) all.add(WrongQuantity.ofInput(input, bill, ledger));
        }
        Collection<Figure> figures = figures(bill);
        for (Figure figure : figures)
            all.add(new WrongFigure(figure, figures.size(), bill.lastVersion().utility()));
        all.add(new Additions.Amount(bill.currency(), false));
        if (bill.kwh() != null) all.add(new Additions.Amount(bill.currency(), true));
        return all;
    }

    /** Those that the bill's arithmetic shows, and those of a minimum that it did not reach. */
    private static Collection<Figure> figures(PricedBill bill) {
        Map<List<Object>, Figure> figures = new LinkedHashMap<>();
        Consumer<Figure> add = figure -> {
            if (!figure.isConversion()) figures.putIfAbsent(List.of(figure.name(), figure.value()), figure);
        };
        for (Line line : bill.lines()) line.step().forEachFigure(add);
        for (Charge charge : bill.lastVersion().charges()) {
            if (charge.rule() instanceof Charge.Minimum minimum)
                Needs.figuresOf(minimum.floor()).forEach(add);
        }
        return figures.values();
    }
}
