/** The transformations of a generator, whose results are Archimedean again. */
package org.copula4j.engine.model.transform.generator;
