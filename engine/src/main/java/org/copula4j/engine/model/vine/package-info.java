/**
 * Vines: their structure, and the walk over their edges that evaluates, draws and integrates them.
 */
package org.copula4j.engine.model.vine;
