package org.rebill.spark;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.storage.StorageLevel;
import org.rebill.fleet.Candidate;
import org.rebill.fleet.FleetBiller;
import org.rebill.fleet.FleetInput;

/**
 * Bills Datasets of usage rows or interval reads, in any order, with the bills that the command line gives for the same
 * columns. It is immutable. A fault in a row or an account is a row of {@link Results#refusals}, and fails no job.
 *
 * <p>A {@code double} or a {@code float} is taken as the shortest decimal that reads back as the same value, so 0.1 is a
 * tenth. An interval read is then rounded half up to six decimals, with a note, as a file's is. A {@code timestamp} is an
 * instant, and a {@code timestamp_ntz} a wall clock's time in the tariff's zone. The session's zone is never used.
 *
 * <p>Each run throws {@link RefusalException} for a fault in an option, or in a column's type. Unless its input is plain
 * reads, it shuffles the rows before it returns, to take a sample of whole accounts.
 */
public final class SparkBiller {
    private static final int LEAST_AMOUNT_SCALE = 2;

    private final FleetBiller biller;
    private final List<Source> beside;

    private SparkBiller(FleetBiller biller, List<Source> beside) {
        this.biller = biller;
        this.beside = beside;
    }

    /** The biller's archive, factors and prices go to the executors with it. */
    public static SparkBiller of(FleetBiller biller) {
        if (biller.fileOptions().containsKey("meter"))
            throw Fault.ofOption("The option meter cannot be used on Spark", "Filter the Dataset instead");
        return new SparkBiller(biller, List.of());
    }

    /** Each account's tariff and facts, in the columns of an accounts file. It takes the place of any given before. */
    public SparkBiller withAccounts(Dataset<Row> accounts) {
        return new SparkBiller(
                        biller,
                        beside.stream()
                                .filter(source -> source.table().use() != Table.Use.ACCOUNTS)
                                .toList())
                .with(List.of(new DatasetSource("accounts", accounts, Table.Use.ACCOUNTS, biller)));
    }

    /** Adds interval reads, which measure the periods that the usage rows give. */
    public SparkBiller withReads(Dataset<Row> reads) {
        return with(List.of(new DatasetSource("reads", reads, Table.Use.READS, biller)));
    }

    SparkBiller with(List<Source> more) {
        return new SparkBiller(
                biller, Stream.concat(beside.stream(), more.stream()).toList());
    }

    /** Bills every period, carrying each account's history. */
    public Results replay(Dataset<Row> usageOrReads) {
        return run(usageOrReads, new Work.Replay());
    }

    /**
     * Says why each {@code billed} amount differs. Each account is judged by its own bills alone.
     *
     * @param tolerance the largest difference that still matches
     */
    public Results audit(Dataset<Row> usage, BigDecimal tolerance) {
        return run(usage, new Work.Audit(tolerance));
    }

    /**
     * Bills the same periods at each account's present rates and under each candidate.
     *
     * @param candidates by the names to show. The map's first stands for the present rates of an account that has no tariff.
     */
    public RateCase compare(Dataset<Row> usageOrReads, Map<String, Candidate> candidates) {
        return new RateCase(run(usageOrReads, comparing(candidates)));
    }

    static Work comparing(Map<String, Candidate> candidates) {
        if (candidates.isEmpty() || candidates.containsKey(PeriodRows.PRESENT))
            throw Fault.ofOption(
                    "There is no candidate, or one is named present", "Give at least one, under another name");
        return new Work.Compare(List.copyOf(candidates.keySet()), List.copyOf(candidates.values()));
    }

    private Results run(Dataset<Row> input, Work work) {
        return run(
                input.sparkSession(),
                List.of(new DatasetSource("input", input, Table.Use.USAGE_OR_READS, biller)),
                work);
    }

    Results run(SparkSession spark, List<Source> inputs, Work work) {
        List<Source> sources = Stream.concat(inputs.stream(), beside.stream()).toList();
        List<Table> tables = sources.stream().map(Source::table).toList();
        PeriodRows rows = new PeriodRows(Math.max(LEAST_AMOUNT_SCALE, biller.amountScale()));
        // A run on nothing finds a bad option here, and not once for each account.
        work.rows(biller.forPartsOf(new FleetInput()), new Batch(tables), rows).close();
        JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
        Division division = Division.of(tables);
        JavaRDD<ByAccount.Group> groups = ByAccount.groups(IntStream.range(0, sources.size())
                .mapToObj(number -> sources.get(number).pieces(number, division))
                .reduce(JavaRDD::union)
                .orElseThrow());
        FleetBiller settled = division == Division.NONE ? biller : Sample.settle(biller, tables, groups);
        Broadcast<Plan.Shipped> plan = context.broadcast(new Plan.Shipped(new Plan(settled, work, tables, rows)));
        JavaRDD<Row> periods =
                groups.mapPartitions(own -> new Pricing(own, plan.value().open()));
        return new Results(spark.createDataFrame(periods, rows.schema()).persist(StorageLevel.DISK_ONLY()), work);
    }
}
