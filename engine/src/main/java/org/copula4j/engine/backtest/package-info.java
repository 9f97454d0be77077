/** Holds value at risk, forecast from a rolling window, against the losses that followed. */
package org.copula4j.engine.backtest;
