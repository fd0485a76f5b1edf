package org.rebill.cli.internal.command;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.claim.ClaimTerms;
import org.rebill.engine.internal.claim.Interest;
import org.rebill.meter.internal.period.InterestRatesFile;
import org.rebill.meter.internal.source.GivenFiles;
import org.rebill.meter.internal.source.InputFile;
import org.rebill.meter.internal.source.Intake;
import picocli.CommandLine.Option;

/** The options that turn an audit's findings into a claim. */
final class ClaimFlags {
    private static final Pattern RATE = Pattern.compile("\\s*([-+]?\\d*\\.?\\d+)\\s*(%?)\\s*");
    private static final int MOST_MONTHS = 3600;

    @Option(
            names = "--claim-date",
            paramLabel = "DATE",
            description = "Total a claim as of this day. Months count back from it, and interest runs to it.")
    @Nullable
    LocalDate date;

    @Option(
            names = "--refund-months",
            paramLabel = "N",
            description = "How far back an overcharge can be recovered. Default: no limit.")
    @Nullable
    Integer refundMonths;

    @Option(
            names = "--backbill-months",
            paramLabel = "N",
            description = "How far back an undercharge can be billed. Default: no limit.")
    @Nullable
    Integer backbillMonths;

    @Option(
            names = "--interest",
            paramLabel = "RATE|FILE",
            description = "Percent a year, as 6%%, or a file of from,rate. Default: none.")
    @Nullable
    String interest;

    @Option(
            names = "--interest-method",
            paramLabel = "METHOD",
            description = "simple (the default), or monthly to compound it.")
    Interest.@Nullable Method method;

    /** Null if no claim is asked for. */
    @Nullable
    ClaimTerms terms(Intake intake) {
        if (method != null && interest == null)
            throw Reason.MISSING_INPUT.refusal(
                    "--interest-method is given, but no rate", "Add --interest, with a rate such as 6% or a file");
        if (date == null) {
            if (refundMonths == null && backbillMonths == null && interest == null) return null;
            throw Reason.MISSING_INPUT.refusal(
                    "A claim needs the day that its months count back from and its interest runs to",
                    "Add --claim-date YYYY-MM-DD");
        }
        if (!Span.isHeld(date))
            throw Reason.BAD_INPUT.refusal(
                    "The claim date " + date + " is not in the years " + Span.YEARS, "Correct --claim-date");
        requireMonths("--refund-months", refundMonths);
        requireMonths("--backbill-months", backbillMonths);
        return new ClaimTerms(date, refundMonths, backbillMonths, interest == null ? null : rates(interest, intake));
    }

    /** The rates file, if one is named, for the record's hashes. */
    Stream<Path> files() {
        return Stream.ofNullable(interest == null ? null : file(interest));
    }

    private static void requireMonths(String option, @Nullable Integer months) {
        if (months != null && (months < 0 || months > MOST_MONTHS))
            throw Reason.BAD_INPUT.refusal(
                    option + " is " + months, "Give 0 to " + MOST_MONTHS + ", or leave it out for no limit");
    }

    private Interest rates(String given, Intake intake) {
        Interest.Method how = requireNonNullElse(method, Interest.Method.SIMPLE);
        Path path = file(given);
        if (path != null) {
            InputFile file = InputFile.of(path);
            return new Interest(InterestRatesFile.read(file, intake), how, file.name());
        }
        Matcher rate = RATE.matcher(given);
        if (!rate.matches()) throw badRate("--interest " + given + " is neither a rate nor a file that exists");
        BigDecimal percent = new BigDecimal(rate.group(1));
        if (percent.signum() < 0 || percent.compareTo(BigDecimal.valueOf(100)) > 0)
            throw badRate("--interest " + given + " is not a rate from 0% to 100%");
        if (rate.group(2).isEmpty() && percent.signum() > 0 && percent.compareTo(BigDecimal.ONE) < 0) {
            String asFraction = percent.movePointRight(2).toPlainString() + "%";
            throw Reason.BAD_INPUT.refusal(
                    "--interest " + given + " could mean " + asFraction + " or " + percent.toPlainString() + "% a year",
                    "Write it with its percent sign, as " + asFraction);
        }
        return Interest.fixed(percent, how);
    }

    private static @Nullable Path file(String given) {
        if (given.isBlank() || RATE.matcher(given).matches()) return null;
        try {
            Path path = Path.of(given);
            return given.equals("-") || Files.exists(GivenFiles.locate(path)) ? path : null;
        } catch (InvalidPathException noPath) {
            return null;
        }
    }

    private static RefusalException badRate(String cause) {
        return Reason.BAD_INPUT.refusal(cause, "Give percent a year, as 6.5%, or a file with the columns from,rate");
    }
}
