package org.rebill.spark;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.sql.Row;
import org.rebill.fleet.Candidate;
import org.rebill.fleet.FleetBiller;

/** What a job does with each batch. */
sealed interface Work extends Serializable {
    /** Throws if the batch is refused as a whole, before it gives any row. */
    Stream<Row> rows(FleetBiller biller, Batch batch, PeriodRows rows);

    /** How much of the input is worth reading as one batch. The layout is guessed once for each. */
    default int batchBytes() {
        return 64 << 10;
    }

    record Replay() implements Work {
        @Override
        public Stream<Row> rows(FleetBiller biller, Batch batch, PeriodRows rows) {
            return biller.replay(batch.input, batch.notes::add).map(period -> rows.billed(period, batch));
        }
    }

    record Audit(BigDecimal tolerance) implements Work {
        @Override
        public Stream<Row> rows(FleetBiller biller, Batch batch, PeriodRows rows) {
            return biller.audit(batch.input, tolerance, batch.notes::add).map(period -> rows.audited(period, batch));
        }

        /** Accounts in a batch are evidence for one another, so a verdict would depend on how they were divided. */
        @Override
        public int batchBytes() {
            return 0;
        }
    }

    record Compare(List<String> names, List<Candidate> candidates) implements Work {
        @Override
        public Stream<Row> rows(FleetBiller biller, Batch batch, PeriodRows rows) {
            return biller.compare(batch.input, candidates, batch.notes::add)
                    .flatMap(account -> rows.compared(account, names, batch).stream());
        }
    }
}
