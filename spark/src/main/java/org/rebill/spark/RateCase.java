package org.rebill.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.count;
import static org.apache.spark.sql.functions.countDistinct;
import static org.apache.spark.sql.functions.count_if;
import static org.apache.spark.sql.functions.expr;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.max;
import static org.apache.spark.sql.functions.max_by;
import static org.apache.spark.sql.functions.min;
import static org.apache.spark.sql.functions.round;
import static org.apache.spark.sql.functions.sum;
import static org.apache.spark.sql.functions.when;

import java.util.List;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;

/**
 * What other rates would do to revenue and to customers' bills. An account counts for a candidate only if all its
 * periods are billed both under it and at present. Sums are exact, and percentages are rounded half up to two decimals.
 */
public final class RateCase implements AutoCloseable {
    /** In percent of the present bills. A band holds its edge that is farther from zero. */
    private static final List<Integer> EDGES = List.of(0, 2, 5, 10, 20);

    private final Results results;

    RateCase(Results results) {
        this.results = results;
    }

    /** Every side's bills, lines and refusals, with a {@code candidate} column. An account's own rates are {@code present}. */
    public Results results() {
        return results;
    }

    /** A row for each candidate and present schedule. It counts the accounts that a refusal leaves out. */
    public Dataset<Row> revenue() {
        Column counted = col("comparable");
        return results.periods
                .where(counted.isNotNull())
                .groupBy(col("candidate"), col("present_tariff").as("tariff"))
                .agg(
                        max(when(counted, col("currency"))).as("currency"),
                        countDistinct(when(counted, col("account"))).as("accounts"),
                        count_if(counted).as("bills"),
                        sum(when(counted, col("kwh"))).as("kwh"),
                        sum(when(counted, col("present_total"))).as("present_revenue"),
                        sum(when(counted, col("total"))).as("revenue"),
                        sum(when(counted, change())).as("change"),
                        percent(sum(when(counted, change())), sum(when(counted, col("present_total"))))
                                .as("change_percent"),
                        count_if(counted.and(col("inferred"))).as("inferred_bills"),
                        countDistinct(when(counted.equalTo(false), col("account")))
                                .as("accounts_left_out"))
                .orderBy("candidate", "tariff");
    }

    /** A row for each account and candidate, over all its bills. {@code tariff} is the present one of its last. */
    public Dataset<Row> changes() {
        return results.periods
                .where("comparable")
                .groupBy("candidate", "account", "currency")
                .agg(
                        max_by(col("present_tariff"), col("to")).as("tariff"),
                        count(lit(1)).as("bills"),
                        sum("present_total").as("present_total"),
                        sum("total").as("total"),
                        sum(change()).as("change"))
                .withColumn("change_percent", percent(col("change"), col("present_total")));
    }

    /** How many of a schedule's accounts fall in each band of change, with their least, greatest and total change. */
    public Dataset<Row> spread() {
        return changes()
                .withColumn("place", place())
                .groupBy("candidate", "tariff", "currency", "place")
                .agg(
                        count(lit(1)).as("accounts"),
                        min("change").as("least_change"),
                        max("change").as("greatest_change"),
                        sum("change").as("change"))
                .orderBy("candidate", "tariff", "place")
                .withColumn("place", band(col("place")))
                .withColumnRenamed("place", "band");
    }

    /** From -5 to 5 by exact comparison, with 0 for no change; null if the present bills are zero or less. */
    private static Column place() {
        Column size = lit(0);
        for (int edge : EDGES) {
            Column beyond = expr("abs(change) * 100 > present_total * " + edge);
            size = size.plus(beyond.cast("int"));
        }
        return when(col("change").equalTo(0), 0)
                .when(
                        col("present_total").gt(0),
                        when(col("change").gt(0), size).otherwise(lit(0).minus(size)));
    }

    private static Column band(Column place) {
        Column band = when(place.equalTo(0), "no change");
        for (int size = 1; size <= EDGES.size(); size++) {
            String range = size == EDGES.size()
                    ? "over " + EDGES.get(size - 1) + "%"
                    : EDGES.get(size - 1) + " to " + EDGES.get(size) + "%";
            band = band.when(place.equalTo(size), "up " + range).when(place.equalTo(-size), "down " + range);
        }
        return band.otherwise("from zero or a credit");
    }

    private static Column change() {
        return col("total").minus(col("present_total"));
    }

    /** Null of zero or a credit. The narrower type leaves Spark room for enough decimals to round only once. */
    private static Column percent(Column change, Column of) {
        DataType narrow = DataTypes.createDecimalType(20, 4);
        return when(
                of.gt(0),
                round(change.try_cast(narrow).divide(of.try_cast(narrow)).multiply(100), 2));
    }

    @Override
    public void close() {
        results.close();
    }
}
