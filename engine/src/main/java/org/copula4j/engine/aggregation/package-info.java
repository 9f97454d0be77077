/**
 * Adding up risks whose dependence is stated or unknown: a given matrix, reordering, and bounds on
 * the value at risk.
 */
package org.copula4j.engine.aggregation;
