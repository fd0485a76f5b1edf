package org.rebill.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Random;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.junit.jupiter.api.Test;

class CellsTest {
    private static InternalRow row(Object value) {
        return new GenericInternalRow(new Object[] {value});
    }

    @Test
    void aBinaryFractionIsTheShortestDecimalThatReadsBackAsIt() {
        assertThat(Cells.text(row(0.1), 0, DataTypes.DoubleType)).isEqualTo("0.1");
        assertThat(Cells.text(row(0.1 + 0.2), 0, DataTypes.DoubleType)).isEqualTo("0.30000000000000004");
        assertThat(Cells.text(row(Double.parseDouble("2e23")), 0, DataTypes.DoubleType))
                .isEqualTo("2" + "0".repeat(23));
        assertThat(Cells.text(row(1234.56f), 0, DataTypes.FloatType)).isEqualTo("1234.56");
        assertThat(Cells.millionths(Cells.number(row(5e-7), 0, DataTypes.DoubleType)))
                .isEqualTo(1);
        assertThat(Cells.number(row(Double.NaN), 0, DataTypes.DoubleType)).isNull();
    }

    @Test
    void theShortCutNeverDiffersFromTheStatedConversion() {
        Random random = new Random(1);
        int taken = 0;
        for (int i = 0; i < 100_000; i++) {
            BigDecimal decimal = BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), random.nextInt(9));
            for (Map.Entry<Object, DataType> cell : Map.<Object, DataType>of(
                            decimal.doubleValue(), DataTypes.DoubleType, decimal.floatValue(), DataTypes.FloatType)
                    .entrySet()) {
                long quick = Cells.quickMillionths(row(cell.getKey()), 0, cell.getValue());
                if (quick == Cells.NO_NUMBER) continue;
                taken++;
                assertThat(BigDecimal.valueOf(quick, 6))
                        .isEqualByComparingTo(Cells.number(row(cell.getKey()), 0, cell.getValue()));
            }
        }
        assertThat(taken).isGreaterThan(50_000);
    }
}
