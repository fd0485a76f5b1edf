import java.io.IOException;
import java.math.BigDecimal;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** For benchmarks/spark: writes a year of 15-minute reads as Parquet, or checks the bills that were made of them. */
public class SparkReads {
    private static final int READS_A_DAY = 96;
    private static final int DAYS = 365;
    private static final long NEW_YEAR_2005_IN_BOISE = 1104562800;

    /** Takes the number of meters, the folder of reads, and to check, the folder of results. */
    public static void main(String[] args) throws IOException {
        long meters = Long.parseLong(args[0]);
        try (SparkSession spark = SparkSession.builder()
                .master("local[*]")
                .config("spark.ui.enabled", false)
                .config("spark.sql.parquet.outputTimestampType", "TIMESTAMP_MICROS")
                .getOrCreate()) {
            if (args.length == 2) write(spark, meters, args[1]);
            else check(spark, meters, args[1], args[2]);
        }
    }

    /** Day after day, as a meter system collects them, so that each account's reads are in every file. */
    private static void write(SparkSession spark, long meters, String folder) {
        spark.range(0, meters * DAYS * READS_A_DAY, 1, 12)
                .selectExpr(
                        "concat('M', id div " + READS_A_DAY + " % " + meters + ") as account",
                        "timestamp_seconds(" + NEW_YEAR_2005_IN_BOISE + " + id div " + meters * READS_A_DAY
                                + " * 86400 + id % " + READS_A_DAY + " * 900) as start",
                        "cast((10000 + pmod(hash(id), 30000)) * 0.001 as decimal(9, 3)) as kwh")
                .write()
                .parquet(folder);
    }

    private static void check(SparkSession spark, long meters, String reads, String results) {
        BigDecimal kwh = spark.read().parquet(reads).selectExpr("sum(kwh)").first().getDecimal(0);
        Row bills = spark.read()
                .parquet(results + "/bills")
                .selectExpr("count(total)", "sum(kwh)")
                .first();
        if (bills.getLong(0) != 12 * meters || bills.getDecimal(1).compareTo(kwh) != 0)
            throw new AssertionError("The bills and their kWh are " + bills + ", and the reads add up to " + kwh);
    }
}
