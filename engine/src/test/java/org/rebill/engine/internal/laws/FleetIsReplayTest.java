package org.rebill.engine.internal.laws;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.rebill.engine.internal.bill.BillingOptions;
import org.rebill.engine.internal.bill.PricedBill;
import org.rebill.engine.internal.laws.generator.Scenarios;
import org.rebill.engine.internal.replay.Fleet;
import org.rebill.engine.internal.replay.Replay;
import org.rebill.engine.internal.replay.Request;

/** A fleet bills some rows with no history, and gives others the bill of a row like them. Neither may show. */
class FleetIsReplayTest {
    private final Trials trials = new Trials(2_000);

    @Test
    void everyBillIsThatOfItsAccountsOwnReplay() {
        trials.run(seed -> Scenarios.draw(seed, 14), (scenario, dice) -> {
            List<Request> whole = Engine.requests(scenario);
            BillingOptions options = Engine.options(scenario, dice.percent(80));
            List<Request> all = new ArrayList<>();
            List<String> expected = new ArrayList<>();
            // The second account opens later, so that the same rows have another history.
            for (int first : List.of(0, 1)) {
                List<Request> own = whole.stream()
                        .skip(first)
                        .map(row -> Request.of(
                                "a" + first, row.schedule(), row.from(), row.to(), row.inputs(), row.reads()))
                        .toList();
                all.addAll(own);
                Replay.account(own, options)
                        .forEach(outcome -> expected.add(
                                outcome.bill() == null ? outcome.problem().toString() : shown(outcome.bill())));
            }
            List<String> got = new ArrayList<>();
            Fleet.digests(all, options, FleetIsReplayTest::shown)
                    .forEachRemaining(
                            row -> got.add(row.bill() == null ? row.problem().toString() : row.bill()));
            assertThat(got).isEqualTo(expected);
            trials.met(whole.get(0).schedule().usesHistory() ? "history" : "no history");
        });
        trials.require(20, "history", "no history");
    }

    private static String shown(PricedBill bill) {
        return bill.span() + " " + bill.total() + " " + bill.gross() + " " + bill.notes() + " "
                + bill.lines().stream()
                        .map(line -> line.id() + " " + line.amount())
                        .toList();
    }
}
