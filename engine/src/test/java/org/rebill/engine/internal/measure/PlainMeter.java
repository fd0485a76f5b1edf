package org.rebill.engine.internal.measure;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import org.rebill.engine.internal.base.Span;

/** The obvious way to measure, with a date and a BigDecimal for each read. The tuned loop must agree with it. */
record PlainMeter(BigDecimal light, BigDecimal heavy, BigDecimal peakKw) {
    static PlainMeter measure(
            Instant first, int seconds, long[] values, Span span, ZoneId zone, ZoneId clock, int window) {
        BigDecimal light = BigDecimal.ZERO;
        BigDecimal heavy = BigDecimal.ZERO;
        List<BigDecimal> inside = new ArrayList<>();
        for (int i = 0; i < values.length; i++) {
            Instant start = first.plusSeconds((long) i * seconds);
            LocalDate day = start.atZone(zone).toLocalDate();
            if (day.isBefore(span.from()) || day.isAfter(span.to())) continue;
            BigDecimal kwh = BigDecimal.valueOf(values[i], 6);
            ZonedDateTime told = start.atZone(clock);
            if (told.getDayOfWeek() == DayOfWeek.SUNDAY || told.getHour() >= 23 || told.getHour() < 7)
                light = light.add(kwh);
            else heavy = heavy.add(kwh);
            inside.add(kwh);
        }
        int width = Math.max(1, window / seconds);
        BigDecimal peak = BigDecimal.ZERO;
        for (int i = 0; i + width <= inside.size(); i++) {
            peak = peak.max(inside.subList(i, i + width).stream().reduce(BigDecimal.ZERO, BigDecimal::add));
        }
        return new PlainMeter(light, heavy, peak.multiply(BigDecimal.valueOf(3600 / (width * seconds))));
    }
}
