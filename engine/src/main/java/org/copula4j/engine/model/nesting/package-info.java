/** Nested Archimedean copulas: their trees, derivatives, validity and sampling. */
package org.copula4j.engine.model.nesting;
