package org.rebill.benchmarks;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** A run's figures in milliseconds, by name, as JMH and the peers' runner write them. */
record Results(Map<String, BigDecimal> millis) {
    /** From JMH's CSV, without the profilers' rows. A name is followed by its parameters. */
    static Results read(Path file) throws IOException {
        Map<String, BigDecimal> millis = new LinkedHashMap<>();
        try (CSVParser rows = CSVFormat.DEFAULT.builder().setHeader().get().parse(Files.newBufferedReader(file))) {
            for (CSVRecord row : rows) {
                if (row.get("Benchmark").contains(":")) continue;
                String parameters = rows.getHeaderNames().stream()
                        .filter(name -> name.startsWith("Param: ")
                                && row.isSet(name)
                                && !row.get(name).isEmpty())
                        .map(name -> " " + name.substring("Param: ".length()) + "=" + row.get(name))
                        .collect(Collectors.joining());
                millis.put(
                        row.get("Benchmark").replaceAll("^org\\.rebill\\.benchmarks\\.|Benchmark", "") + parameters,
                        new BigDecimal(row.get("Score").replace(',', '.')));
            }
        }
        return new Results(millis);
    }

    void write(Path file) throws IOException {
        Files.write(
                file,
                Stream.concat(
                                Stream.of("Benchmark,Score"),
                                millis.entrySet().stream().map(row -> row.getKey() + "," + row.getValue()))
                        .toList());
    }

    /** Each figure over that of its group's plain way of doing the same, which cancels the machine's speed. */
    Map<String, BigDecimal> ratios() {
        Map<String, BigDecimal> ratios = new LinkedHashMap<>();
        millis.forEach((name, time) -> millis.forEach((other, plain) -> {
            if (other.contains(".plain") && !other.equals(name) && group(other).equals(group(name)))
                ratios.put(name, over(time, plain));
        }));
        return ratios;
    }

    private static String group(String name) {
        return name.replaceFirst("\\.\\w+", "");
    }

    static BigDecimal over(BigDecimal a, BigDecimal b) {
        return a.divide(b, new MathContext(3));
    }

    void print() {
        Map<String, BigDecimal> ratios = ratios();
        millis.forEach((name, time) -> System.out.printf(
                Locale.ROOT,
                "%-62s %10.2f ms  %s%n",
                name,
                time,
                ratios.containsKey(name) ? ratios.get(name).toPlainString() + "x" : ""));
    }
}
