/** Maximisation and least squares within bounds, where some points may be excluded. */
package org.copula4j.engine.numerics.optimise;
