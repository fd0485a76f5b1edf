package org.rebill.engine.internal.price;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Inference;
import org.rebill.engine.internal.base.Lists;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.base.Step;
import org.rebill.engine.internal.split.Stretch;
import org.rebill.engine.internal.tariff.Charge;
import org.rebill.engine.internal.tariff.Currency;
import org.rebill.engine.internal.tariff.Labels;
import org.rebill.engine.internal.tariff.Measure;
import org.rebill.engine.internal.tariff.Value;
import org.rebill.engine.internal.tariff.Version;

/**
 * Prices one charge for one stretch. Every kind of charge grows in proportion to its quantities, limits and fixed
 * amounts, so taking the stretch's share of each of those gives its share of the whole period's amount, and the line
 * shows the stretch's real kWh and limits. Prices and percentages are never shared.
 */
public final class ChargePricer {
    private static final Step MILL = Step.given("", Exact.of(1, 3));

    private final Charge charge;
    private final Evaluator evaluator;
    private final Stretch stretch;
    private final Version.RoundingPoint roundingPoint;
    private final @Nullable List<@Nullable Step> operands;
    private List<Inference> doubts = List.of();
    private Verdict applies = Verdict.of(true);
    private boolean lacksValue;

    private ChargePricer(Charge charge, Evaluator evaluator, @Nullable List<@Nullable Step> operands) {
        this.charge = charge;
        this.evaluator = evaluator;
        this.operands = operands;
        stretch = evaluator.stretch();
        roundingPoint = stretch.rules().roundingPoint();
    }

    /**
     * What became of a charge on a stretch.
     *
     * @param line null if it does not apply, lacks an optional input or has nothing to bill
     * @param lacksValue whether it applies, and has no line for want of a value
     */
    public record Priced(@Nullable Line line, Absent absent, boolean lacksValue) {}

    public static Priced price(Charge charge, Evaluator evaluator) {
        ChargePricer pricer = new ChargePricer(charge, evaluator, null);
        Absent outer = evaluator.begin(charge.place());
        Line line = pricer.line();
        // A charge that a doubtful measurement has spared might truly be owed.
        if (line == null)
            evaluator
                    .sheet()
                    .disclosures
                    .restOn(Lists.union(pricer.doubts, Inference.aboutData(pricer.applies.inferences())));
        return new Priced(line, evaluator.end(outer), pricer.lacksValue);
    }

    /** Something that is equal for two stretches just when the charge's figures are the same on both. */
    public static Object figures(Charge charge, Evaluator evaluator) {
        List<@Nullable Step> operands = new ArrayList<>();
        return Figures.read(() -> {
            evaluator.begin(charge.place());
            new ChargePricer(charge, evaluator, operands).line();
            return operands;
        });
    }

    /** The line for an amount that was worked out elsewhere. */
    public static Line line(Charge charge, Step amount, Evaluator evaluator) {
        return new ChargePricer(charge, evaluator, null).line(amount, null, "", null, List::of);
    }

    private @Nullable Step operand(Value value) {
        Step step = evaluator.value(value);
        if (operands != null) operands.add(step);
        if (step == null) lacksValue = true;
        else doubts = Lists.union(doubts, Inference.aboutData(step.inferences()));
        return step;
    }

    private @Nullable Line line() {
        applies = evaluator.verdict(charge.applies());
        if (!applies.holds()) return null;
        Charge.Rule rule = charge.rule();
        if (rule instanceof Charge.PerUnit perUnit) return perUnit(perUnit);
        if (rule instanceof Charge.Blocks blocks) return blocks(blocks);
        if (rule instanceof Charge.Percentage percentage) return percentage(percentage);
        if (rule instanceof Charge.Minimum minimum) return minimum(minimum);
        Step amount = operand(((Charge.Amount) rule).amount());
        return amount == null ? null : plain(stretch.share(amount));
    }

    private @Nullable Line perUnit(Charge.PerUnit rule) {
        Step quantity = operand(rule.per());
        Step price = quantity == null || quantity.signum() == 0 ? null : operand(rule.price());
        if (quantity == null || price == null) return null;
        if (rule.inMills())
            price = price.named(charge.label() + ", mills per " + rule.unit()).times(MILL);
        if (rule.priceCountsDays()) price = stretch.share(price);
        else quantity = share(quantity, rule.unit());
        return line(quantity.times(price), quantity.value(), rule.unit(), price, List::of);
    }

    private @Nullable Line blocks(Charge.Blocks rule) {
        Step whole = operand(rule.per());
        if (whole == null || whole.signum() == 0) return null;
        if (rule.gap() != null)
            noteGap(
                    rule.gap(),
                    rule.sharing() == null ? whole : present(rule.sharing().among()));
        Step quantity = share(whole, rule.unit());
        boolean roundEach = roundingPoint == Version.RoundingPoint.PER_BLOCK;
        Exact amount = rule.tiers() != null && stretch.isWhole() && !roundEach
                ? rule.tiers().amount(quantity.value())
                : null;
        if (amount != null) {
            // Kept by the bill, so it must not hold on to this pricer and the meter's reads behind it.
            Charge priced = charge;
            Supplier<BlockPricer> stepByStep = () -> BlockPricer.ofFigures(priced, rule, quantity);
            Step deferred = Step.deferred(amount, () -> stepByStep.get().amount, quantity);
            return line(deferred, quantity.value(), rule.unit(), null, () -> stepByStep.get().uses);
        }
        BlockPricer blocks = new BlockPricer(
                charge,
                rule,
                quantity,
                roundEach ? currency() : null,
                new BlockPricer.Terms(
                        this::limit,
                        value -> stretch.share(present(value)),
                        this::present,
                        (edge, measure) ->
                                evaluator.sheet().bill.determinants().kwhAmongFirst(edge, measure, stretch)));
        List<Line.BlockUse> uses = blocks.uses;
        return line(blocks.amount, quantity.value(), rule.unit(), null, () -> uses);
    }

    /** kWh that reads or the user place on their days are no share, and stay as they are. */
    private Step share(Step quantity, String unit) {
        boolean rounded = splitting().roundsKwh()
                && unit.equals(Measure.Kind.KWH.unit)
                && quantity.signum() > 0
                && !evaluator.sheet().bill.determinants().placesEnergy();
        return rounded ? stretch.roundedShare(quantity) : stretch.share(quantity);
    }

    private Step limit(Value value) {
        Step limit = present(value);
        if (!splitting().roundsBlocks()) return stretch.share(limit);
        return stretch.roundedShare(
                stretch.rules().proration() == null ? limit : limit.rounded(Step.ONE, RoundingMode.HALF_UP));
    }

    private Version.Splitting splitting() {
        return stretch.rules().version().splitting();
    }

    private Charge.@Nullable Wording wording() {
        for (int i = 0; i < charge.wordings().size(); i++) {
            if (evaluator.verdict(charge.wordings().get(i).when()).holds())
                return charge.wordings().get(i);
        }
        return null;
    }

    private Currency currency() {
        return stretch.rules().version().utility().currency();
    }

    private Step present(Value value) {
        Step step = operand(value);
        if (step == null)
            throw Reason.MISSING_INPUT.refusal(
                    "A block of " + Labels.quoted(charge.label()) + " needs an input that is not given",
                    "Give the inputs that `rebill show` lists for it");
        return step;
    }

    private void noteGap(Charge.Gap gap, Step quantity) {
        if (quantity.compare(present(gap.doubtfulAbove())) <= 0) return;
        evaluator
                .sheet()
                .disclosures
                .note(
                        "block-gap",
                        "The blocks of \"" + charge.label() + "\" have "
                                + (gap.lastBegins().compareTo(gap.blocksEnd()) > 0 ? "a gap" : "an overlap")
                                + ": they end at "
                                + gap.blocksEnd() + ", but the last is for use over " + gap.lastBegins()
                                + ". All use over "
                                + gap.blocksEnd() + " is billed at the last block's price.");
    }

    private @Nullable Line percentage(Charge.Percentage rule) {
        Step percent = operand(rule.percent());
        Step base = percent == null ? null : operand(rule.of());
        if (base != null && splitting().percentOfWhole() && !stretch.isWhole())
            base = new Evaluator(stretch.widened(), evaluator.sheet().bill, evaluator.sheet().disclosures)
                    .value(rule.of());
        if (percent == null || base == null) return null;
        Step amount = stretch.share(base).times(percent);
        if (!rule.grossedUp()) return plain(amount);
        if (percent.compare(Step.ONE) >= 0)
            throw Reason.TARIFF_RULE.refusal(
                    "A rate of 100% or more cannot be grossed up",
                    "Check the rate of " + Labels.quoted(charge.label()));
        return plain(amount.over(Step.ONE.minus(percent)));
    }

    private @Nullable Line minimum(Charge.Minimum rule) {
        Step floor = operand(rule.floor());
        Step paid = floor == null ? null : operand(rule.of());
        if (floor == null || paid == null) return null;
        floor = stretch.share(floor);
        if (roundingPoint != Version.RoundingPoint.TOTAL_ONLY)
            floor = currency().round(floor);
        paid = stretch.share(paid);
        return floor.compare(paid) > 0 ? plain(floor.minus(paid)) : null;
    }

    private @Nullable Line plain(Step amount) {
        return amount.signum() == 0 ? null : line(amount, null, "", null, List::of);
    }

    private Line line(
            Step amount,
            @Nullable Exact quantity,
            String unit,
            @Nullable Step price,
            Supplier<List<Line.BlockUse>> blocks) {
        Step step = evaluator.sheet().bill.effort().counted(amount, charge.place());
        Step cap = charge.cap() == null ? null : operand(charge.cap());
        lacksValue = false;
        if (cap != null)
            step = step.signum() < 0
                    ? step.greatest(Step.ZERO.minus(stretch.share(cap)))
                    : step.least(stretch.share(cap));
        if (charge.rounding() != null) step = charge.rounding().of(step);
        if (charge.credit()) step = Step.ZERO.minus(step);
        if (step.signum() != 0) step = charge.cited(step.restingOn(applies.marks()));
        Version version = stretch.rules().version();
        Charge.Wording wording = wording();
        return new Line(
                charge.id(),
                wording == null ? charge.label() : wording.label(),
                version.id(),
                stretch.days(),
                quantity,
                unit,
                price,
                blocks,
                step,
                step.value().round(currency().unit(), version.centRounding()),
                roundingPoint,
                currency(),
                wording == null ? charge.citation() : wording.citation());
    }
}
