/**
 * Vines: building them from typed calls, choosing how they are selected, and reading their edges.
 */
package org.copula4j.engine.vine;
