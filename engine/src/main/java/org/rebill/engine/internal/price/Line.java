package org.rebill.engine.internal.price;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.BillBlock;
import org.rebill.engine.BillLine;
import org.rebill.engine.Citation;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Figure;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.base.Step;
import org.rebill.engine.internal.base.Working;
import org.rebill.engine.internal.tariff.Currency;
import org.rebill.engine.internal.tariff.Version;

/**
 * A bill's line, with all that explains it.
 *
 * @param span the days that it covers, which are fewer than the bill's where a version, a season or a price changes
 * @param rate in the currency, per unit; null if there is no single price
 * @param blockUses the blocks that use reached, for a block charge; worked out on request
 * @param step the exact amount and its arithmetic
 */
public record Line(
        String id,
        String label,
        String versionId,
        Span span,
        @Nullable Exact quantity,
        String unit,
        @Nullable Step rate,
        Supplier<List<BlockUse>> blockUses,
        Step step,
        Exact rounded,
        Version.RoundingPoint roundingPoint,
        Currency currency,
        Citation citation)
        implements BillLine {

    /** {@code price} is {@code rate} with its filed digits. */
    public record BlockUse(Exact quantity, Exact rate, String price, boolean flat, Exact amount) implements BillBlock {
        @Override
        public BigDecimal billedQuantity() {
            return quantity.toPlainDecimal();
        }

        @Override
        public Optional<BigDecimal> unitPrice() {
            return flat ? Optional.empty() : Optional.of(rate.toPlainDecimal());
        }

        @Override
        public BigDecimal charge() {
            return amount.toPlainDecimal();
        }
    }

    /** A line with no quantity. */
    public static Line of(String id, String label, Version version, Span span, Step step, Citation citation) {
        Currency currency = version.utility().currency();
        return new Line(
                id,
                label,
                version.id(),
                span,
                null,
                "",
                null,
                List::of,
                step,
                currency.round(step.value()),
                Version.RoundingPoint.PER_LINE,
                currency,
                citation);
    }

    @Override
    public BigDecimal amount() {
        return currency.decimal(rounded);
    }

    @Override
    public LocalDate from() {
        return span.from();
    }

    @Override
    public LocalDate to() {
        return span.to();
    }

    @Override
    public Optional<BigDecimal> billedQuantity() {
        return Optional.ofNullable(quantity).map(Exact::toPlainDecimal);
    }

    @Override
    public Optional<BigDecimal> unitPrice() {
        return Optional.ofNullable(rate).map(price -> price.value().toPlainDecimal());
    }

    /** With its filed digits; empty if there is no single price. */
    public String price() {
        return rate == null ? "" : printed(rate);
    }

    static String printed(Step price) {
        return price.bare().subject() instanceof Figure figure
                ? figure.text()
                : price.value().toPlain();
    }

    @Override
    public List<BlockUse> blocks() {
        return blockUses.get();
    }

    public List<Working> working() {
        return Working.of(label, step, rate, currency::mark);
    }
}
