package org.rebill.engine.internal.price;

import static java.util.Objects.requireNonNull;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.base.Spelling;
import org.rebill.engine.internal.base.Step;
import org.rebill.engine.internal.tariff.Fee;
import org.rebill.engine.internal.tariff.Labels;
import org.rebill.engine.internal.tariff.Version;

/** Prices one-off fees, written as {@code ID} or {@code ID=N}. */
public final class FeePricer {
    private FeePricer() {}

    public static List<Line> lines(Version version, Span span, String written) {
        List<Line> lines = new ArrayList<>();
        if (written.isBlank()) return lines;
        for (String item : written.strip().split("\\s+", -1)) {
            String[] idAndNumber = item.split("=", 2);
            Fee fee = find(version, idAndNumber[0]);
            Exact number = idAndNumber.length == 1 ? null : Exact.parse(idAndNumber[1]);
            if (idAndNumber.length > 1 && (number == null || number.signum() < 0)) {
                throw Reason.BAD_INPUT.refusal(
                        "The fee \"" + item + "\" has no usable number",
                        "Write " + fee.id() + "=N with a plain number of zero or more");
            }
            Step amount = amount(fee, number).citing("the fee \"" + fee.label() + "\"", fee.citation());
            lines.add(Line.of(fee.id(), fee.label(), version, span, amount, fee.citation()));
        }
        return lines;
    }

    private static Fee find(Version version, String id) {
        for (Fee fee : version.fees()) {
            if (Spelling.fold(fee.id()).equals(Spelling.fold(id))) return fee;
        }
        throw Reason.UNKNOWN_INPUT.refusal(
                "This schedule has no fee named " + id,
                Spelling.suggest(id, version.fees().stream().map(Fee::id).toList()));
    }

    private static Step amount(Fee fee, @Nullable Exact number) {
        if (!fee.atCost() && fee.perHour() == null) {
            Step each = Step.of(requireNonNull(fee.amount()));
            if (number == null) return each;
            if (!number.round(Exact.ONE, RoundingMode.DOWN).equals(number))
                throw Reason.BAD_INPUT.refusal(
                        "The fee " + Labels.quoted(fee.label()) + " is a set amount, so its number is a count",
                        "Give " + fee.id() + " a whole number, or none");
            return Step.given("count", number).times(each);
        }
        String meaning = fee.atCost() ? "actual cost" : "hours";
        if (number == null)
            throw Reason.MISSING_INPUT.refusal(
                    "The fee " + Labels.quoted(fee.label()) + " needs the " + meaning, "Write " + fee.id() + "=N");
        Step amount = Step.given(meaning, number);
        if (fee.perHour() != null) amount = amount.times(Step.of(fee.perHour()));
        if (fee.amount() != null) amount = Step.of(fee.amount()).plus(amount);
        return fee.minimum() == null ? amount : amount.greatest(Step.of(fee.minimum()));
    }
}
