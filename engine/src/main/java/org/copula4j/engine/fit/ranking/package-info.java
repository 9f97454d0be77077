/** The candidates of a ranking, and their order. */
package org.copula4j.engine.fit.ranking;
