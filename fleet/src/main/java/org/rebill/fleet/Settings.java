package org.rebill.fleet;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.Archive;
import org.rebill.archive.internal.catalog.Catalog;
import org.rebill.archive.internal.catalog.Catalogs;
import org.rebill.fleet.internal.HeldFile;
import org.rebill.meter.internal.source.Overrides;

/** What a biller was told. It is changed only while it is copied into a new biller. */
final class Settings implements Serializable {
    private static final long serialVersionUID = 1;

    final Archive archive;
    final Map<String, String> inputs = new LinkedHashMap<>();
    final Map<String, String> columns = new LinkedHashMap<>();
    final Map<String, String> fileOptions = new LinkedHashMap<>();

    /** What was guessed from a sample. No part guesses it again, so each tells it. */
    final List<String> settledNotes = new ArrayList<>();

    Overrides.Extent extent = Overrides.Extent.WHOLE;
    boolean allowInferred;
    FleetBiller.Gaps gaps = FleetBiller.Gaps.REFUSE;

    @Nullable
    String tariff;

    @Nullable
    LocalDate asOf;

    @Nullable
    LocalDate from;

    @Nullable
    LocalDate to;

    @Nullable
    Integer readDay;

    @Nullable
    HeldFile factors;

    @Nullable
    HeldFile prices;

    Settings(Archive archive) {
        this.archive = archive;
    }

    /** With every schedule read, so that what a column may name does not depend on what was billed before. */
    Catalog catalog() {
        Catalog catalog = Catalogs.of(archive);
        catalog.readAll();
        return catalog;
    }

    Settings copy() {
        Settings copy = new Settings(archive);
        copy.inputs.putAll(inputs);
        copy.columns.putAll(columns);
        copy.fileOptions.putAll(fileOptions);
        copy.settledNotes.addAll(settledNotes);
        copy.allowInferred = allowInferred;
        copy.extent = extent;
        copy.gaps = gaps;
        copy.tariff = tariff;
        copy.asOf = asOf;
        copy.from = from;
        copy.to = to;
        copy.readDay = readDay;
        copy.factors = factors;
        copy.prices = prices;
        return copy;
    }
}
