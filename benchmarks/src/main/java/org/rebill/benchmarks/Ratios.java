package org.rebill.benchmarks;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;

/** Prints one run's ratios, or how they moved between two runs. */
public final class Ratios {
    private Ratios() {}

    public static void main(String[] files) throws IOException {
        Results first = Results.read(Path.of(files[0]));
        if (files.length == 1) {
            first.print();
            return;
        }
        Map<String, BigDecimal> before = first.ratios();
        Results.read(Path.of(files[1])).ratios().forEach((name, after) -> {
            BigDecimal old = before.get(name);
            if (old != null)
                System.out.printf(
                        Locale.ROOT,
                        "%-62s %8sx to %8sx: %s of the time%n",
                        name,
                        old.toPlainString(),
                        after.toPlainString(),
                        Results.over(after, old));
        });
    }
}
