/** Integrals of functions that run on whole columns. */
package org.copula4j.engine.numerics.quadrature;
