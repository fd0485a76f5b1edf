package org.rebill.cli.layouts;

import java.nio.file.Path;
import java.util.List;

/** A file that was written, its first lines for a report, and the bills that it must give. */
record Layout(Path file, String firstLines, Truth truth, KnownTariff tariff, List<KnownBill> bills) {}
