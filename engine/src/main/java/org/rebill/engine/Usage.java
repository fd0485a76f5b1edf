package org.rebill.engine;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One billing period and what is known about it. It is immutable: each {@code with} gives a changed copy. */
public final class Usage {
    final LocalDate from;
    final LocalDate to;
    final Map<String, String> inputs;
    final @Nullable IntervalReads reads;
    final @Nullable BigDecimal billed;

    private Usage(
            LocalDate from,
            LocalDate to,
            Map<String, String> inputs,
            @Nullable IntervalReads reads,
            @Nullable BigDecimal billed) {
        this.from = from;
        this.to = to;
        this.inputs = inputs;
        this.reads = reads;
        this.billed = billed;
    }

    /** The first and last days of service, both included. */
    public static Usage of(LocalDate from, LocalDate to) {
        return new Usage(requireNonNull(from), requireNonNull(to), Map.of(), null, null);
    }

    /** A measured quantity, an account fact or a reading, named and spelled as on the command line. */
    public Usage with(String input, String value) {
        Map<String, String> more = new LinkedHashMap<>(inputs);
        more.put(requireNonNull(input), requireNonNull(value));
        return new Usage(from, to, more, reads, billed);
    }

    /** Reads that cover the period. They give each quantity that is not given as an input. */
    public Usage withReads(IntervalReads meter) {
        return new Usage(from, to, inputs, meter, billed);
    }

    /** The total of the bill as it was issued, in the utility's currency, for an audit. */
    public Usage withBilled(BigDecimal total) {
        return new Usage(from, to, inputs, reads, total);
    }
}
