/** The workings of fitting: unknowns, optimisers, estimators and their standard errors. */
package org.copula4j.engine.estimation;
