/** The unknowns of a term, as the axes of a search. */
package org.copula4j.engine.fit.unknowns;
