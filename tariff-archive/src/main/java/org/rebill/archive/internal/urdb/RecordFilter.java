package org.rebill.archive.internal.urdb;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which records to import. What is empty or null bars none.
 *
 * @param utilities each an EIA id, or words of a name
 * @param from with {@code to}, days on one of which a record must have held
 */
public record RecordFilter(
        List<String> utilities,
        List<String> sectors,
        @Nullable LocalDate from,
        @Nullable LocalDate to) {
    boolean admitsKind(RateRecord record) {
        if (!utilities.isEmpty() && utilities.stream().noneMatch(typed -> isOf(typed, record))) return false;
        return sectors.isEmpty() || sectors.stream().anyMatch(record.words("sector")::equalsIgnoreCase);
    }

    /** Each utility and sector that is asked for, as its option. */
    List<String> options() {
        return options(typed -> true, sector -> true);
    }

    List<String> optionsMatching(RateRecord record) {
        return options(typed -> isOf(typed, record), record.words("sector")::equalsIgnoreCase);
    }

    private List<String> options(Predicate<String> utility, Predicate<String> sector) {
        return Stream.concat(
                        utilities.stream().filter(utility).map("--utility "::concat),
                        sectors.stream().filter(sector).map("--sector "::concat))
                .toList();
    }

    /** Most records have no end date, and hold until the next version starts. */
    boolean admitsOneReplacedOn(LocalDate day) {
        return from == null || from.isBefore(day);
    }

    boolean admitsDates(RateIdentity record) {
        LocalDate start = record.start();
        LocalDate end = record.end();
        boolean ends = end != null && (start == null || !end.isBefore(start));
        return (to == null || start == null || !start.isAfter(to)) && (from == null || !ends || !from.isAfter(end));
    }

    private static boolean isOf(String typed, RateRecord record) {
        if (typed.matches("\\d{1,9}"))
            return ImportedRate.eiaId(record).equals(String.valueOf(Integer.parseInt(typed)));
        List<String> words = ReadableIds.words(typed);
        return !words.isEmpty() && Collections.indexOfSubList(ReadableIds.words(record.words("utility")), words) >= 0;
    }

    public boolean barsAny() {
        return !utilities.isEmpty() || !sectors.isEmpty() || from != null || to != null;
    }
}
