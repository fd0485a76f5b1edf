package org.rebill.spark;

import org.apache.spark.api.java.JavaRDD;
import scala.Tuple2;

/** An input whose rows can be gathered by account. */
interface Source {
    Table table();

    /**
     * Its rows, as each {@link Piece}'s key and bytes.
     *
     * @param number the table's place among the job's
     */
    JavaRDD<Tuple2<String, byte[]>> pieces(int number, Division division);
}
