package org.rebill.engine.internal.laws.model;

import java.time.LocalDate;
import java.time.Month;
import java.time.MonthDay;

/** A condition of the tariff format. */
public sealed interface When {
    When ALWAYS = new Always();

    record Always() implements When {}

    record Yes(String input) implements When {}

    record FirstBill() implements When {}

    record Not(When when) implements When {}

    record Above(Formula quantity, Formula limit) implements When {}

    /** A season of cycles. */
    record Cycles(Month from, Month to) implements When {
        public boolean holds(Month month) {
            for (Month each = from; each != month; each = each.plus(1)) {
                if (each == to) return false;
            }
            return true;
        }
    }

    /** A test that can turn inside a period. */
    sealed interface OnDay extends When {
        boolean holds(LocalDate day);
    }

    /** The dates of a price or a rider. */
    record Dated(Days days) implements OnDay {
        @Override
        public boolean holds(LocalDate day) {
            return days.holds(day);
        }

        @Override
        public String toString() {
            return days.toString();
        }
    }

    /** A season of days. */
    record Yearly(MonthDay from, MonthDay to) implements OnDay {
        @Override
        public boolean holds(LocalDate day) {
            MonthDay date = MonthDay.of(day.getMonth(), day.getDayOfMonth());
            boolean begun = !date.isBefore(from);
            boolean ended = date.isAfter(to);
            return from.isAfter(to) ? begun || !ended : begun && !ended;
        }
    }
}
