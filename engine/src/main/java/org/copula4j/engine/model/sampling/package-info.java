/** The built-in samplers, the choice among them, and reproducible streams of rows. */
package org.copula4j.engine.model.sampling;
