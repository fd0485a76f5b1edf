package org.rebill.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.Archive;
import org.rebill.engine.RefusalException;
import org.rebill.fleet.Candidate;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The commands of {@code spark/run} and of {@code spark-submit}. It is not for calling from Java. */
@Command(
        name = "spark/run",
        description = "Replay, audit or compare Parquet or CSV on Spark.",
        scope = CommandLine.ScopeType.INHERIT,
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 110)
public final class Main {
    static final int DONE = 0;
    static final int FOUND = 1;
    static final int NOT_DONE = 2;
    private static final String KNOWN = "known=";

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = CommandLine.ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    private final Report report;

    private Main(Report report) {
        this.report = report;
    }

    public static void main(String[] arguments) {
        int status = run(new Report(writer(System.out), writer(System.err)), arguments);
        // A cluster's manager takes any exit for a failure.
        if (status != DONE) System.exit(status);
    }

    private static PrintWriter writer(OutputStream stream) {
        return new PrintWriter(new OutputStreamWriter(stream, UTF_8), true);
    }

    static int run(Report report, String... arguments) {
        CommandLine commands = new CommandLine(new Main(report))
                .setOut(report.out())
                .setErr(report.err())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .registerConverter(LocalDate.class, Main::date)
                .registerConverter(BigDecimal.class, Main::amount)
                .setParameterExceptionHandler((e, unused) -> {
                    report.err()
                            .println(Output.plain(e.getMessage() + ". See "
                                    + e.getCommandLine().getCommandSpec().qualifiedName() + " --help."));
                    return NOT_DONE;
                })
                .setExecutionExceptionHandler((e, command, parsed) -> failed(e, report));
        try {
            return commands.execute(arguments);
        } catch (OutOfMemoryError e) {
            return failed(e, report);
        }
    }

    private static int failed(Throwable failure, Report report) {
        Throwable cause = failure;
        while (!(cause instanceof RefusalException) && cause.getCause() != null) cause = cause.getCause();
        if (cause instanceof RefusalException refusal)
            refusal.problems().forEach(problem -> report.err().println(Output.plain(problem.toString())));
        else if (cause instanceof OutOfMemoryError)
            report.err()
                    .println(
                            "The job ran out of memory. Give it more, as with REBILL_OPTS=-Xmx8g or --executor-memory.");
        else
            report.err()
                    .println(Output.plain("The job failed: "
                            + Objects.toString(cause.getMessage(), cause.toString())
                                    .lines()
                                    .findFirst()
                                    .orElse("")
                                    .replaceFirst("\\.$", "")
                            + ". Check the input and the output; REBILL_SPARK_LOG=warn shows Spark's log."));
        return NOT_DONE;
    }

    private static LocalDate date(String text) {
        try {
            return LocalDate.parse(text);
        } catch (DateTimeParseException e) {
            throw new CommandLine.TypeConversionException(text + " is not a date. Write it as YYYY-MM-DD");
        }
    }

    private static BigDecimal amount(String text) {
        if (!text.matches("\\$?\\d*\\.?\\d+"))
            throw new CommandLine.TypeConversionException(
                    text + " is not an amount. Give it as a bill would show it, as 0.05");
        return new BigDecimal(text.replace("$", ""));
    }

    @Command(name = "replay", description = "Bill every period, carrying each account's history.")
    int replay(@Mixin JobFlags job) throws IOException {
        return job.run(job.billing.billerWithTariff(), new Work.Replay(), Stream.empty(), report);
    }

    @Command(name = "audit", description = "Replay usage that has a billed column, and say why each amount differs.")
    int audit(
            @Mixin JobFlags job,
            @Option(
                            names = "--tolerance",
                            paramLabel = "AMOUNT",
                            defaultValue = "0",
                            description = "The largest difference that still matches. Default: 0.")
                    BigDecimal tolerance)
            throws IOException {
        return job.run(job.billing.billerWithTariff(), new Work.Audit(tolerance), Stream.empty(), report);
    }

    @Command(
            name = "compare",
            description = "Give revenue by schedule at other rates, and the spread of changes in bills.")
    int compare(
            @Mixin JobFlags job,
            @Option(
                            names = "--proposed",
                            paramLabel = "DIR",
                            description = "Price each account's own schedule with this folder's versions added.")
                    @Nullable
                    Path proposed,
            @Option(
                            names = "--proposed-as-of",
                            paramLabel = "DATE",
                            description = "Price each account's own schedule at that day's rates.")
                    @Nullable
                    LocalDate proposedAsOf)
            throws IOException {
        Archive archive = job.billing.archive();
        Map<String, Candidate> candidates = new LinkedHashMap<>();
        for (String typed : job.billing.tariffs) {
            String[] idAndDate = typed.split("@", 2);
            String id = archive.tariff(idAndDate[0]).id();
            if (idAndDate.length == 1) candidates.put(id, Candidate.of(archive, id));
            else candidates.put(id + "@" + idAndDate[1], dated(archive, id, idAndDate[1]));
        }
        if (proposed != null || proposedAsOf != null) {
            Candidate own = Candidate.ownScheduleIn(proposed == null ? archive : archive.with(proposed));
            candidates.put("proposed", proposedAsOf == null ? own : own.asOf(proposedAsOf));
        }
        if (candidates.isEmpty())
            throw Fault.ofOption(
                    "There is nothing to compare",
                    "Give --proposed, --proposed-as-of, or --tariff for each schedule, as TARIFF or TARIFF@DATE");
        return job.run(
                job.billing.biller(archive), SparkBiller.comparing(candidates), Stream.ofNullable(proposed), report);
    }

    private static Candidate dated(Archive archive, String id, String day) {
        try {
            return day.startsWith(KNOWN)
                    ? Candidate.of(archive.knownOn(LocalDate.parse(day.substring(KNOWN.length()))), id)
                    : Candidate.of(archive, id).asOf(LocalDate.parse(day));
        } catch (DateTimeParseException e) {
            throw Fault.ofOption(day + " is not a date", "Write it as YYYY-MM-DD");
        }
    }
}
