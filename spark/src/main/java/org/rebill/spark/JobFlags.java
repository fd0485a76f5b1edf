package org.rebill.spark;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.hadoop.fs.Path;
import org.apache.spark.SparkConf;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.rebill.fleet.FleetBiller;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What every command is given, and the job that it runs. */
final class JobFlags {
    private static final String LOOPBACK = "127.0.0.1";

    @Parameters(
            arity = "1..*",
            paramLabel = "INPUT",
            description = "Files or folders of usage or reads, in Parquet or CSV.")
    List<String> inputs = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "DIR",
            description = "Where to write bills, lines, refusals and notes.")
    String output = "";

    @Option(names = "--format", paramLabel = "FORMAT", description = "Of the output: parquet (the default) or csv.")
    Output.Format format = Output.Format.PARQUET;

    @Option(names = "--overwrite", description = "Replace the results that the folder holds.")
    boolean overwrite;

    @Option(names = "--accounts", paramLabel = "INPUT", description = "Each account's tariff and facts.")
    @Nullable
    String accounts;

    @Option(names = "--reads", paramLabel = "INPUT", description = "Interval reads, for the periods of the usage.")
    List<String> reads = new ArrayList<>();

    @Mixin
    BillingFlags billing = new BillingFlags();

    /** {@code others} are local files that the command reads besides. Returns the exit status. */
    int run(FleetBiller biller, Work work, Stream<java.nio.file.Path> others, Report report) throws IOException {
        try (SparkSession spark = session()) {
            Output folder = new Output(
                    output,
                    overwrite,
                    allInputs(spark, others),
                    spark.sparkContext().hadoopConfiguration());
            InputFiles files = new InputFiles(spark, biller);
            List<Source> ofAccounts = files.open(Stream.ofNullable(accounts).toList(), Table.Use.ACCOUNTS);
            if (ofAccounts.size() > 1)
                throw Fault.ofFile(
                        requireNonNull(accounts),
                        "The files of accounts have different headers",
                        "Give them one, with an account column");
            Results results = SparkBiller.of(biller)
                    .with(ofAccounts)
                    .with(files.open(reads, Table.Use.READS))
                    .run(spark, files.open(inputs, Table.Use.USAGE_OR_READS), work);
            Report.Counts counts = Report.Counts.of(results);
            if (counts.periods() == 0)
                throw Fault.ofOption(
                        "The input has no period to bill", "Check that it has rows, and any --from and --to");
            Map<String, Dataset<Row>> tables = new LinkedHashMap<>();
            tables.put("bills", results.bills());
            tables.put("lines", results.lines());
            tables.put("refusals", results.refusals());
            tables.put("notes", results.notes());
            if (work instanceof Work.Compare) {
                RateCase rates = new RateCase(results);
                tables.put("revenue", rates.revenue().coalesce(1).cache());
                tables.put("changes", rates.changes());
                tables.put("spread", rates.spread().coalesce(1).cache());
            }
            folder.write(tables, format);
            return report.tell(counts, tables, output);
        }
    }

    private List<Path> allInputs(SparkSession spark, Stream<java.nio.file.Path> others) throws IOException {
        List<Path> paths = new ArrayList<>();
        for (String name : Stream.of(inputs.stream(), reads.stream(), Stream.ofNullable(accounts))
                .flatMap(each -> each)
                .toList())
            InputFiles.find(name, spark.sparkContext().hadoopConfiguration())
                    .forEach(found -> paths.add(found.getPath()));
        Stream.concat(billing.files(), others).forEach(file -> paths.add(new Path(file.toUri())));
        return paths;
    }

    /** That of spark-submit if there is one, and else a local one that no other machine can reach. */
    private static SparkSession session() {
        SparkConf settings = new SparkConf()
                .setIfMissing("spark.app.name", "rebill")
                // A folder named account=007 is not the account 7.
                .set("spark.sql.sources.partitionColumnTypeInference.enabled", "false")
                .set(NanosecondTimes.AS_NUMBERS, "true")
                .set("spark.sql.datetime.java8API.enabled", "true");
        if (!settings.contains("spark.master"))
            settings.setMaster("local[*]")
                    .set("spark.driver.bindAddress", LOOPBACK)
                    .set("spark.driver.host", LOOPBACK)
                    .setIfMissing("spark.ui.enabled", "false")
                    .setIfMissing(
                            "spark.sql.shuffle.partitions",
                            String.valueOf(2 * Runtime.getRuntime().availableProcessors()));
        return SparkSession.builder().config(settings).getOrCreate();
    }
}
