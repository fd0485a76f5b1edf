/**
 * Bills Spark's Datasets. The way in is {@link org.rebill.spark.SparkBiller}. Rows are packed by account, shuffled once,
 * and handed to {@link org.rebill.fleet.FleetBiller}. It has no rule of billing, and uses only rebill's public API.
 */
@NullMarked
package org.rebill.spark;

import org.jspecify.annotations.NullMarked;
