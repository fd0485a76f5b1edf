package org.rebill.meter.internal.layout;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.rebill.meter.internal.table.Quantity;
import org.rebill.meter.internal.table.Row;

/** Finds the columns of money that a statement holds and no tariff prices: tax, late fees, balances and the rest. */
final class StatementParts {
    private static final String TAX =
            "((state|county|city|local|municipal|federal|provincial|school|sales|use|utility|users?|excise|franchise"
                    + "|gross|receipts|electric|electricity|energy|other|and)*tax(es|e)?(andfees|fees|devente)?"
                    + "|(taxe)?(gst|hst|pst|qst|vat|tps|tvq|tvh|tva)+(tax)?)(charges?|charged|paid)?";
    private static final String LATE_FEE =
            "late(pay|payment|pmt)?(fees?|charges?|penalty|penalties|interest)|latepayment|penalty|penalties"
                    + "|(finance|interest|delinquent|delinquency|penalty)(fees?|charges?)"
                    + "|(frais|interets?|penalites?)de?retard|fraisdadministration";

    /** What was still owed once the payments were in. */
    private static final String UNPAID =
            "(balance|bal)(brought|carried)?(forward|fwd)|(brought|carried)forward(balance)?|(pastdue|overdue)(balance)?"
                    + "|(unpaid|outstanding)(previous|prior)?balance|(balance)(pastdue|overdue)|arrears"
                    + "|solde(reporte|impaye|ensouffrance)|ensouffrance";

    private static final String LAST_BALANCE =
            "(previous|prev|prior|opening|beginning|last)(account|statement)?(balance|bal)|solde(precedent|anterieur)";
    private static final String PAYMENTS = "(less)?payments?(received|applied|(and)?credits)?|paiements?(recus?)?";
    private static final String OTHER =
            "(other|misc|miscellaneous|additional|sundry|nonelectric|nonenergy)(charges?|fees?)((and)?(credits|fees|adjustments))?"
                    + "|autresfrais|fraisdivers";

    private final Draft draft;
    private final IntPredicate isInput;

    private StatementParts(Draft draft, IntPredicate isInput) {
        this.draft = draft;
        this.isInput = isInput;
    }

    /** A column that {@code isInput} is left for the tariff that has an input of its name. */
    static void guess(Draft draft, IntPredicate isInput) {
        StatementParts parts = new StatementParts(draft, isInput);
        parts.take(parts.headed(TAX), Role.TAX);
        parts.take(parts.headed(LATE_FEE), Role.LATE_FEE);
        parts.take(parts.headed(OTHER), Role.OTHER_CHARGES);
        parts.balances();
    }

    /** "Sales Tax (6%)" holds the amount, and "Sales Tax %" the rate. */
    private List<Integer> headed(String names) {
        return draft.open(column -> {
            String heading = draft.heading(column).replaceAll("\\d[\\d.,]*\\h?%", "");
            return !heading.contains("%")
                    && FieldNames.matches(
                            FieldNames.key(heading), "(total)?(amount)?(" + names + ")(amount|amt|total)?")
                    && (draft.cells(column).isEmpty() || draft.mostly(column, StatementParts::isAmount))
                    && !isInput.test(column);
        });
    }

    private static boolean isAmount(String cell) {
        return !cell.endsWith("%") && (Quantity.looksLikeOne(cell) || cell.matches("(?i).*\\d ?\\$? ?CR|\\$ *-+"));
    }

    /** A balance before the payments and the one after them are the same debt, and must not add up. */
    private void balances() {
        List<Integer> unpaid = headed(UNPAID);
        List<Integer> last = headed(LAST_BALANCE);
        List<Integer> payments = headed(PAYMENTS);
        if (!payments.isEmpty() && !unpaid.isEmpty())
            last.forEach(column -> draft.ignore(column, "another column gives the balance after payments"));
        else if (!last.isEmpty()) take(payments, Role.PAYMENTS);
        List<Integer> balances = new ArrayList<>();
        for (int column : headed(UNPAID + "|" + LAST_BALANCE)) {
            if (balances.stream()
                    .anyMatch(other -> draft.always(row -> row.cell(other).equals(row.cell(column)))))
                draft.ignore(column, "it repeats another column");
            else balances.add(column);
        }
        take(balances, Role.PREVIOUS_BALANCE);
    }

    /** Columns add up, unless one is the total of the others. */
    private void take(List<Integer> columns, Role role) {
        List<Integer> counted = columns.stream()
                .filter(column ->
                        draft.says(column, "\\btotal\\b") ? isOnlyTotal(column, columns) : isSum(column, columns))
                .findFirst()
                .map(List::of)
                .orElse(columns);
        for (int column : columns) {
            if (counted.contains(column)) draft.set(column, role, "its heading says so");
            else draft.ignore(column, "another column gives the total");
        }
    }

    /** "Total State Tax" is no total of "City Tax". */
    private boolean isOnlyTotal(int column, List<Integer> columns) {
        return (!draft.cells(column).isEmpty()
                        && draft.says(column, "^(total )?(tax(es)?|late \\w+|other \\w+)( total| amount)?\\W*$"))
                || isSum(column, columns);
    }

    private boolean isSum(int column, List<Integer> columns) {
        return columns.size() > 2
                && draft.sample.stream()
                        .anyMatch(row -> columns.stream()
                                        .filter(each -> amount(row, each).signum() != 0)
                                        .count()
                                > 2)
                && draft.sample.stream()
                        .allMatch(row -> columns.stream()
                                        .filter(other -> other != column)
                                        .map(other -> amount(row, other))
                                        .reduce(BigDecimal.ZERO, BigDecimal::add)
                                        .compareTo(amount(row, column))
                                == 0);
    }

    private BigDecimal amount(Row row, int column) {
        BigDecimal amount = draft.value(row, column);
        return amount == null ? BigDecimal.ZERO : amount;
    }
}
