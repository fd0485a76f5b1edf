package org.rebill.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.explode;

import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/**
 * What a job gives. Accounts are priced once, when a Dataset is first used, and kept on the executors' disks until this
 * is closed. Rows are in no order. Amounts are exact decimals; quantities and prices have 18 decimals, past which they are
 * rounded half up.
 */
public final class Results implements AutoCloseable {
    private static final String BILL = "account tariff version from to kwh billing_kw total gross notes";
    private static final String AUDIT = " billed difference verdict cause explanation finding flags";

    final Dataset<Row> periods;
    private final boolean audited;
    private final String candidate;

    Results(Dataset<Row> periods, Work work) {
        this.periods = periods;
        audited = work instanceof Work.Audit;
        candidate = work instanceof Work.Compare ? " candidate" : "";
    }

    /** In the columns of the command line's CSV. An audit has a row for each period, even one that is refused. */
    public Dataset<Row> bills() {
        return select(
                periods.where(col(audited ? "verdict" : "total").isNotNull()), BILL + (audited ? AUDIT : candidate));
    }

    /** A row for each line of each bill. {@code account}, {@code from} and {@code to} are its bill's. */
    public Dataset<Row> lines() {
        return select(
                select(periods, "account tariff from to lines" + candidate).withColumn("each", explode(col("lines"))),
                "account tariff from to each.*" + candidate);
    }

    /** A row for each period, account or row that could not be billed. Only a CSV file's have a {@code line}. */
    public Dataset<Row> refusals() {
        return select(
                        periods.where(col("code").isNotNull()),
                        "account tariff from to code file line problem remedy" + candidate)
                .withColumnRenamed("problem", "cause");
    }

    /** What was guessed or left out in reading, such as the reads of a month that they cover only in part. */
    public Dataset<Row> notes() {
        return periods.where(col("note").isNotNull()).select("note").distinct();
    }

    private static Dataset<Row> select(Dataset<Row> rows, String columns) {
        return rows.select(
                Stream.of(columns.split(" ", -1)).map(name -> col(name)).toArray(Column[]::new));
    }

    /** Frees what was kept. A Dataset that is used afterwards is priced again. */
    @Override
    public void close() {
        periods.unpersist();
    }
}
