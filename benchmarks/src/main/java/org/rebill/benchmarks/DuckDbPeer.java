package org.rebill.benchmarks;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** DuckDB's totals of a file of reads: light-load kWh, high-load kWh and peak kW, by meter and month. */
final class DuckDbPeer implements Races.Contender {
    private static final String TOTALS = """
            reads AS (SELECT *, hour % 24 >= 23 OR hour % 24 < 7 OR hour // 24 % 7 = 3 AS light FROM hours)
            SELECT account, month, sum(kwh) FILTER (light), sum(kwh) FILTER (NOT light), max(kwh) * 4
            FROM reads GROUP BY ALL ORDER BY ALL
            """;

    private final Path file;
    private final ReadsLayout layout;
    private final List<List<BigDecimal>> totals = new ArrayList<>();

    DuckDbPeer(Path file, ReadsLayout layout) {
        this.layout = layout;
        this.file = file;
    }

    @Override
    public long run() throws java.sql.SQLException {
        totals.clear();
        try (var connection = java.sql.DriverManager.getConnection("jdbc:duckdb:");
                var settings = connection.createStatement()) {
            settings.execute("SET autoinstall_known_extensions = false; SET threads = "
                    + Runtime.getRuntime().availableProcessors());
            long start = System.nanoTime();
            try (var query = connection.prepareStatement("WITH hours AS (" + layout.query + "), " + TOTALS)) {
                query.setString(1, file.toString());
                try (var rows = query.executeQuery()) {
                    while (rows.next())
                        totals.add(List.of(rows.getBigDecimal(3), rows.getBigDecimal(4), rows.getBigDecimal(5)));
                }
            }
            return System.nanoTime() - start;
        }
    }

    /** Prices DuckDB's totals by the 2004 sheet, and requires each of our bills to have the same kWh, kW and amount. */
    void requireAgreement(Path bills) throws IOException {
        try (CSVParser rows = CSVFormat.DEFAULT.builder().setHeader().get().parse(Files.newBufferedReader(bills))) {
            List<CSVRecord> ours = rows.getRecords();
            if (ours.size() != totals.size())
                throw new IllegalStateException(ours.size() + " bills against " + totals.size() + " totals");
            for (int i = 0; i < ours.size(); i++) {
                BigDecimal light = totals.get(i).get(0);
                BigDecimal high = totals.get(i).get(1);
                BigDecimal kw = totals.get(i).get(2);
                BigDecimal total = Stream.of(
                                line(light.add(high), "0.004"),
                                line(light, "0.013"),
                                line(high, "0.020"),
                                line(light, "0.011"),
                                line(high, "0.012"),
                                line(kw, "1.52"))
                        .reduce(new BigDecimal("581"), BigDecimal::add);
                for (var column : Map.of("kwh", light.add(high), "billing_kw", kw, "total", total)
                        .entrySet()) {
                    if (new BigDecimal(ours.get(i).get(column.getKey())).compareTo(column.getValue()) != 0)
                        throw new IllegalStateException("DuckDB has " + column + " for " + ours.get(i));
                }
            }
        }
    }

    private static BigDecimal line(BigDecimal quantity, String price) {
        return quantity.multiply(new BigDecimal(price)).setScale(2, RoundingMode.HALF_UP);
    }
}
