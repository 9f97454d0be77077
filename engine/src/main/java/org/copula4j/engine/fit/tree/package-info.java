/** The search for a nesting. */
package org.copula4j.engine.fit.tree;
