package org.rebill.cli.layouts;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;

/** A row of a file of reads. A row that holds a day, or one time of every day, has the first of its reads. */
record LoadRow(KnownLoad.Read read, Series series) {
    enum Series {
        /** Also a row that holds both directions. */
        DELIVERED,
        RECEIVED,
        GAS
    }

    LocalDateTime start() {
        return read.start();
    }

    LocalDateTime end() {
        return read.end();
    }

    LocalDate day() {
        return start().toLocalDate();
    }

    BigDecimal value() {
        return switch (series) {
            case DELIVERED -> read.delivered();
            case RECEIVED -> read.received();
            case GAS -> BigDecimal.valueOf(read.index() * 7L % 23, 2);
        };
    }
}
