/** Fits filters, margins and a copula to a table in one step, and bootstraps that step. */
package org.copula4j.engine.calibration;
