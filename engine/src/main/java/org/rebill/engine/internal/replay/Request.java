package org.rebill.engine.internal.replay;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.Note;
import org.rebill.engine.internal.base.Fault;
import org.rebill.engine.internal.measure.Reads;
import org.rebill.engine.internal.tariff.Currency;
import org.rebill.engine.internal.tariff.Schedule;

/**
 * One period to bill. A row that could not be read is a request too, so that bills which depend on it are refused.
 *
 * @param schedule null only if {@code problem} is set
 * @param from null only if {@code problem} is set, and so is {@code to}
 * @param inputs by their declared names; one that is not given has no entry
 * @param meter loads the reads on demand, since a fleet's do not fit in memory together
 * @param notes what the file says of this period, for its bill
 */
public record Request(
        String account,
        @Nullable Schedule schedule,
        @Nullable LocalDate from,
        @Nullable LocalDate to,
        Map<String, String> inputs,
        @Nullable Supplier<Reads> meter,
        List<Note> notes,
        String file,
        long line,
        @Nullable Fault problem) {

    public static Request of(
            String account,
            @Nullable Schedule schedule,
            @Nullable LocalDate from,
            @Nullable LocalDate to,
            Map<String, String> inputs,
            @Nullable Reads reads) {
        return new Request(
                account, schedule, from, to, inputs, reads == null ? null : () -> reads, List.of(), "", 0, null);
    }

    public @Nullable Reads reads() {
        return meter == null ? null : meter.get();
    }

    /** Dollars, for a row whose schedule is not known. */
    public Currency currency() {
        return schedule == null ? Currency.DOLLARS : schedule.currency();
    }

    public Request under(Schedule other) {
        return new Request(account, other, from, to, inputs, meter, notes, file, line, problem);
    }

    public Request metered(Supplier<Reads> reads) {
        return new Request(account, schedule, from, to, inputs, reads, notes, file, line, problem);
    }

    public Request at(String inFile, long atLine) {
        return new Request(account, schedule, from, to, inputs, meter, notes, inFile, atLine, problem);
    }

    public Request refused(@Nullable Fault why) {
        return new Request(account, schedule, from, to, inputs, meter, notes, file, line, why);
    }

    /** With one more input, and the note that says where it came from. */
    public Request with(String input, String value, Note why) {
        Map<String, String> given = new LinkedHashMap<>(inputs);
        given.put(input, value);
        return new Request(
                account,
                schedule,
                from,
                to,
                given,
                meter,
                Stream.concat(notes.stream(), Stream.of(why)).toList(),
                file,
                line,
                problem);
    }
}
