package org.rebill.meter.internal.period;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rebill.meter.internal.source.InputFile;

/** The files and options of one replay. Names in {@code set} are the declared ones, and the periods are billed under {@code otherTariffs} too. */
public record RunInputs(
        List<InputFile> files,
        @Nullable String tariff,
        List<String> otherTariffs,
        @Nullable InputFile accounts,
        List<InputFile> reads,
        Map<String, String> set,
        @Nullable Integer readDay,
        @Nullable LocalDate from,
        @Nullable LocalDate to) {}
