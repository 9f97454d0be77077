/** Filters that take changing volatility out of returns, so that a model speaks of the next day. */
package org.copula4j.engine.volatility;
