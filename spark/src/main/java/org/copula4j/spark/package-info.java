/**
 * Scenarios, risk, tests and fits on Apache Spark. Start at {@link
 * org.copula4j.spark.SparkCopulas}.
 */
@NullMarked
package org.copula4j.spark;

import org.jspecify.annotations.NullMarked;
