/** Estimates margins from a column of data, chooses among them, and tests them. */
package org.copula4j.engine.margin.fit;
