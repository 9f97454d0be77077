/** Value at risk and expected shortfall of a weighted sum, by streamed simulation. */
package org.copula4j.engine.risk;
