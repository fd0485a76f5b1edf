package org.rebill.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.format.DateTimeFormatter;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.csv.QuoteMode;
import org.rebill.engine.internal.base.Span;

/** A million monthly rows on A-5, from a file to CSV, against DuckDB with the blocks as one SQL expression. */
final class UsageRace {
    private static final int ROWS = 1_000_080;
    private static final DateTimeFormatter US_DATE = DateTimeFormatter.ofPattern("M/d/uuuu", Locale.ROOT);

    private static final String BLOCKS = """
            round(4.00
              + least(greatest(kwh - 25, 0), 25) * 0.0454 + least(greatest(kwh - 50, 0), 50) * 0.0284
              + least(greatest(kwh - 100, 0), 100) * 0.0227 + least(greatest(kwh - 200, 0), 300) * 0.0215
              + least(greatest(kwh - 500, 0), 500) * 0.0193 + least(greatest(kwh - 1000, 0), 1000) * 0.0159
              + greatest(kwh - 2000, 0) * 0.0148, 2)""";

    private static final String PLAIN =
            "columns = {account: 'VARCHAR', first_day: 'DATE', last_day: 'DATE', kwh: 'DECIMAL(12,3)'}";
    private static final String EXPORTED = """
            quote = '"', dateformat = '%m/%d/%Y',
            columns = {account: 'VARCHAR', customer: 'VARCHAR', rate: 'VARCHAR', first_day: 'DATE', last_day: 'DATE',
                       kwh: 'DECIMAL(12,3)', kw: 'DECIMAL(12,3)', read_type: 'VARCHAR'}""";

    private final Races races;
    private final Path usage;
    private final Path ours;
    private final Path theirs;

    private UsageRace(Races races, Path folder) {
        this.races = races;
        usage = folder.resolve("usage.csv");
        ours = folder.resolve("usage-bills.csv");
        theirs = folder.resolve("usage-duckdb.csv");
    }

    /** Whole kWh repeat, and a repeated bill is priced once. So the second file has a demand too, and few rows alike. */
    static void run(Races races, Path folder) throws Exception {
        UsageRace race = new UsageRace(races, folder);
        Loads.writeUsage(race.usage, ROWS);
        race.race("Monthly", PLAIN);
        race.writeExport();
        race.race("MonthlyExport", EXPORTED);
        for (Path file : List.of(race.usage, race.ours, race.theirs)) Files.delete(file);
    }

    private void race(String name, String form) throws Exception {
        races.race(
                5,
                Map.of(
                        name + ".plainDuckDb",
                        () -> query(form),
                        name + ".replay",
                        Races.process(
                                Map.of(),
                                "./rebill",
                                "replay",
                                usage.toString(),
                                "--tariff",
                                "a-5",
                                "--output",
                                ours.toString())));
        requireAgreement();
    }

    /** As a billing system exports them: by account, quoted, with US dates, CRLF and columns that no bill needs. */
    private void writeExport() throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        CSVFormat format =
                CSVFormat.DEFAULT.builder().setQuoteMode(QuoteMode.ALL).get();
        try (Writer out = Files.newBufferedWriter(usage)) {
            format.printRecord(
                    out,
                    "Account Number",
                    "Customer Name",
                    "Rate",
                    "Service From",
                    "Service To",
                    "Usage (kWh)",
                    "Demand (kW)",
                    "Read Type");
            for (int account = 0; account < ROWS / Loads.MONTHS.size(); account++) {
                for (Span month : Loads.MONTHS)
                    format.printRecord(
                            out,
                            "A-" + account,
                            "Member, No. " + account,
                            "a-5",
                            US_DATE.format(month.from()),
                            US_DATE.format(month.to()),
                            random.nextInt(4000),
                            BigDecimal.valueOf(random.nextInt(80, 280), 1),
                            "Actual");
            }
        }
    }

    private long query(String form) throws SQLException {
        try (Connection connection = DriverManager.getConnection("jdbc:duckdb:");
                Statement statement = connection.createStatement()) {
            statement.execute("SET autoinstall_known_extensions = false; SET threads = "
                    + Runtime.getRuntime().availableProcessors());
            long start = System.nanoTime();
            statement.execute("COPY (SELECT account, first_day AS \"from\", last_day AS \"to\", kwh, " + BLOCKS
                    + " AS total FROM read_csv('" + usage + "', header = true, auto_detect = false, " + form + ")) TO '"
                    + theirs + "' (HEADER)");
            return System.nanoTime() - start;
        }
    }

    private void requireAgreement() throws IOException {
        CSVFormat headed = CSVFormat.DEFAULT.builder().setHeader().get();
        try (CSVParser bills = headed.parse(Files.newBufferedReader(ours));
                CSVParser amounts = headed.parse(Files.newBufferedReader(theirs))) {
            Iterator<CSVRecord> others = amounts.iterator();
            for (CSVRecord bill : bills) {
                CSVRecord other = others.next();
                boolean same = Stream.of("account", "from", "to")
                                .allMatch(name -> bill.get(name).equals(other.get(name)))
                        && Stream.of("kwh", "total")
                                .allMatch(name ->
                                        new BigDecimal(bill.get(name)).compareTo(new BigDecimal(other.get(name))) == 0);
                if (!same) throw new IllegalStateException("DuckDB has " + other + " for " + bill);
            }
            if (bills.getRecordNumber() != ROWS || others.hasNext())
                throw new IllegalStateException(bills.getRecordNumber() + " bills for " + ROWS + " rows");
        }
    }
}
