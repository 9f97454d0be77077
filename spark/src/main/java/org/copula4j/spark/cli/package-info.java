/** The {@code copula-spark} command. These classes are no API. */
@NullMarked
package org.copula4j.spark.cli;

import org.jspecify.annotations.NullMarked;
