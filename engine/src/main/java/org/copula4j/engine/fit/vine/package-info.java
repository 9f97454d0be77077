/** Selects and fits vines, tree by tree. */
package org.copula4j.engine.fit.vine;
