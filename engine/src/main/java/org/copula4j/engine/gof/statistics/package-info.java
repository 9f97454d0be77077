/** Distances between data and a model. */
package org.copula4j.engine.gof.statistics;
