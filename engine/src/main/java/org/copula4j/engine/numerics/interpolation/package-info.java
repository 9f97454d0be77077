/** Verified tables of monotone functions, which stand in for costly inverses in sampling. */
package org.copula4j.engine.numerics.interpolation;
