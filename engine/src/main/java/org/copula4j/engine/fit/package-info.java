/** Fitting models to data, and ranking them. */
package org.copula4j.engine.fit;
