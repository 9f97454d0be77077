/** Reads model text and typed formulas. */
package org.copula4j.engine.model.language;
