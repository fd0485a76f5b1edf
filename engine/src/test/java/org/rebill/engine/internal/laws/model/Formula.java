package org.rebill.engine.internal.laws.model;

import java.util.List;

/** A value of the tariff format. Optional parts are null. */
public sealed interface Formula {
    Formula ZERO = new Filed("0", false);
    Formula ONE = new Filed("1", false);
    Metered KWH = new Metered("kwh", "");
    Metered EXPORTED = new Metered("kwh_exported", "");
    Metered KW = new Metered("kw", "");
    Formula DAYS = new DayCount();
    Formula BILLING_KW = new BillingKw();

    static Formula of(Operator operator, Formula... parts) {
        return new Operation(operator, List.of(parts));
    }

    /** A decimal or a percentage. */
    record Filed(String text, boolean inferred) implements Formula {
        @Override
        public String toString() {
            return inferred ? text + " (inferred)" : text;
        }
    }

    record Given(String input) implements Formula {
        @Override
        public String toString() {
            return input;
        }
    }

    /** The period is empty for all hours. */
    record Metered(String kind, String period) implements Formula {
        public String name() {
            return period.isEmpty() ? kind : kind + "_" + period;
        }

        public Metered in(String hours) {
            return new Metered(kind, hours);
        }

        @Override
        public String toString() {
            return name();
        }
    }

    record DayCount() implements Formula {}

    record BillingKw() implements Formula {}

    /** Net kWh, or the surplus at a true-up. The period is empty for all hours. */
    record Netted(boolean surplus, String period) implements Formula {}

    record Balance(String name) implements Formula {}

    record Lines(List<String> ids, boolean all) implements Formula {}

    record Quantity(String name, Formula is) implements Formula {}

    /** As the format names them. {@code LESS} is a percentage's {@code less}. */
    enum Operator {
        SUM,
        GREATEST,
        LEAST,
        FIRST,
        PRODUCT,
        QUOTIENT,
        EXCESS,
        REDUCED,
        LESS,
        CAPPED
    }

    record Operation(Operator operator, List<Formula> parts) implements Formula {
        @Override
        public String toString() {
            return operator + "" + parts;
        }
    }

    record If(When when, Formula then, Formula otherwise) implements Formula {
        @Override
        public String toString() {
            return "(if " + when + " then " + then + (otherwise == null ? "" : " else " + otherwise) + ")";
        }
    }

    /** There is one more value than edges. {@code monthly} edges are prorated. */
    record Bands(Formula key, List<String> upTo, List<Formula> values, boolean monthly) implements Formula {}

    record Rounded(Formula value, Round round) implements Formula {}

    record LookBack(boolean highest, Formula of, Reach reach) implements Formula {}

    /** What the manual says is prorated. Only the reference is told: the engine must find it out for itself. */
    record Monthly(Formula amount) implements Formula {
        @Override
        public String toString() {
            return amount + " a month";
        }
    }
}
