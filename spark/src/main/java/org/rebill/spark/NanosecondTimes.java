package org.rebill.spark;

import static org.apache.spark.sql.functions.expr;

import java.io.IOException;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.util.HadoopInputFile;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimeUnit;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimestampLogicalTypeAnnotation;
import org.apache.parquet.schema.Type;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** Parquet's times in nanoseconds, as pandas writes them. Spark can read them only as whole numbers. */
final class NanosecondTimes {
    /** The session's setting that lets it. */
    static final String AS_NUMBERS = "spark.sql.legacy.parquet.nanosAsLong";

    private NanosecondTimes() {}

    /** Makes timestamps again of the columns that {@code file}, one of the rows' files, has in nanoseconds. */
    static Dataset<Row> restored(Dataset<Row> rows, FileStatus file, Configuration hadoop) throws IOException {
        try (ParquetFileReader reader = ParquetFileReader.open(HadoopInputFile.fromStatus(file, hadoop))) {
            for (Type field : reader.getFileMetaData().getSchema().getFields()) {
                if (!(field.getLogicalTypeAnnotation() instanceof TimestampLogicalTypeAnnotation time)
                        || time.getUnit() != TimeUnit.NANOS) continue;
                String micros = "`" + field.getName().replace("`", "``") + "` div 1000";
                rows = rows.withColumn(
                        field.getName(),
                        expr(
                                time.isAdjustedToUTC()
                                        ? "timestamp_micros(" + micros + ")"
                                        : "timestampadd(microsecond, " + micros + ", timestamp_ntz'1970-01-01')"));
            }
        }
        return rows;
    }
}
