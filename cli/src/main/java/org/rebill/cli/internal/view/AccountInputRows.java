package org.rebill.cli.internal.view;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.rebill.engine.internal.tariff.AccountInputs;

/** The table in which {@code show} lists the inputs that open and close an account. */
final class AccountInputRows {
    static final String COLUMNS = "name type meaning";

    private AccountInputRows() {}

    static Stream<List<String>> of(AccountInputs inputs) {
        List<List<String>> rows = new ArrayList<>();
        inputs.balances()
                .forEach((name, carry) ->
                        rows.add(List.of(name, "number", carry.label() + ", brought forward to the first bill")));
        inputs.recalled()
                .forEach((name, value) -> rows.add(
                        List.of(name, "list", "The " + value + " of bills before the first, each as YYYY-MM=N")));
        if (inputs.hasFinalBill())
            rows.add(List.of(AccountInputs.FINAL_BILL, "yes-no", "This bill closes the account"));
        return rows.stream();
    }
}
