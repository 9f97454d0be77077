/** Scalar arithmetics for the rows that doubles cannot handle. */
package org.copula4j.engine.numerics.number;
