package org.rebill.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.function.IntFunction;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StringType;
import org.jspecify.annotations.Nullable;

/** Turns Spark's values into the text or the whole numbers that the library reads. No session's setting has a say. */
final class Cells {
    /** In place of a value that is not finite, or is too large for millionths. */
    static final long NO_NUMBER = Long.MIN_VALUE;

    static final int SCALE = 6;
    static final long MILLION = 1_000_000;
    private static final long[] POWERS = {1, 10, 100, 1_000, 10_000, 100_000, MILLION};
    /** Below these, no two decimals with so many digits have one binary value. */
    private static final double DISTINCT_DOUBLES = 1e15;

    private static final double DISTINCT_FLOATS = 1e6;
    private static final int MOST_DIGITS = 18;

    private Cells() {}

    static boolean isSupported(DataType type) {
        return type instanceof StringType
                || type instanceof NumericType
                || List.of(
                                DataTypes.BooleanType,
                                DataTypes.DateType,
                                DataTypes.TimestampType,
                                DataTypes.TimestampNTZType,
                                DataTypes.NullType)
                        .contains(type);
    }

    /** Empty for null. */
    static String text(InternalRow row, int column, DataType type) {
        if (row.isNullAt(column)) return "";
        if (type instanceof NumericType) {
            BigDecimal number = number(row, column, type);
            return number == null ? "not a number" : number.toPlainString();
        }
        if (type.equals(DataTypes.BooleanType)) return row.getBoolean(column) ? "yes" : "no";
        if (type.equals(DataTypes.DateType))
            return LocalDate.ofEpochDay(row.getInt(column)).toString();
        if (type.equals(DataTypes.TimestampType)) return time(row.getLong(column), false);
        if (type.equals(DataTypes.TimestampNTZType)) return time(row.getLong(column), true);
        return row.getUTF8String(column).toString();
    }

    static String time(long microseconds, boolean local) {
        LocalDateTime time = LocalDateTime.ofEpochSecond(
                Math.floorDiv(microseconds, MILLION),
                (int) Math.floorMod(microseconds, MILLION) * 1000,
                ZoneOffset.UTC);
        return local ? time.toString() : time + "Z";
    }

    /** Of a floating-point value, the shortest decimal that reads back as it; null if it is not finite. */
    static @Nullable BigDecimal number(InternalRow row, int column, DataType type) {
        if (type instanceof DecimalType decimal)
            return row.getDecimal(column, decimal.precision(), decimal.scale()).toJavaBigDecimal();
        // Before Java 19, Double.toString gives some values a digit too many.
        if (type.equals(DataTypes.DoubleType)) {
            double value = row.getDouble(column);
            return Double.isFinite(value)
                    ? new BigDecimal(NumberOutput.toString(value, true)).stripTrailingZeros()
                    : null;
        }
        if (type.equals(DataTypes.FloatType)) {
            float value = row.getFloat(column);
            return Float.isFinite(value)
                    ? new BigDecimal(NumberOutput.toString(value, true)).stripTrailingZeros()
                    : null;
        }
        return BigDecimal.valueOf(((Number) row.get(column, type)).longValue());
    }

    /** The {@link #number} in millionths, if that is exact and can be had with no object; else {@link #NO_NUMBER}. */
    static long quickMillionths(InternalRow row, int column, DataType type) {
        if (type instanceof DecimalType decimal) {
            int scale = decimal.scale();
            return scale >= 0 && scale <= SCALE && decimal.precision() - scale + SCALE <= MOST_DIGITS
                    ? row.getDecimal(column, decimal.precision(), scale).toUnscaledLong() * POWERS[SCALE - scale]
                    : NO_NUMBER;
        }
        if (type.equals(DataTypes.DoubleType)) {
            double value = row.getDouble(column);
            double digits = Math.rint(value * MILLION);
            return Math.abs(digits) < DISTINCT_DOUBLES && digits / MILLION == value ? (long) digits : NO_NUMBER;
        }
        if (type.equals(DataTypes.FloatType)) {
            float value = row.getFloat(column);
            for (int scale = 0; scale <= SCALE; scale++) {
                double digits = Math.rint((double) value * (double) POWERS[scale]);
                if (Math.abs(digits) < DISTINCT_FLOATS && ((float) digits) / ((float) POWERS[scale]) == value)
                    return ((long) digits) * POWERS[SCALE - scale];
            }
        }
        return NO_NUMBER;
    }

    /** Rounded half up, as the readers of files round. */
    static long millionths(@Nullable BigDecimal number) {
        return number == null || number.precision() - number.scale() + SCALE > MOST_DIGITS
                ? NO_NUMBER
                : number.setScale(SCALE, RoundingMode.HALF_UP).unscaledValue().longValueExact();
    }

    /** A line of CSV, with no break in it. */
    static byte[] line(int width, IntFunction<String> cells) {
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < width; i++) {
            String cell = cells.apply(i).replace('\n', ' ').replace('\r', ' ');
            if (i > 0) line.append(',');
            if (cell.chars().anyMatch(each -> "\",;|\t".indexOf(each) >= 0))
                line.append('"').append(cell.replace("\"", "\"\"")).append('"');
            else line.append(cell);
        }
        return line.toString().getBytes(UTF_8);
    }
}
