/** The engine's estimator and its fits. */
package org.copula4j.engine.fit.estimator;
