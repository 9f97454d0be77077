/** Standard errors that allow for the estimated margins. */
package org.copula4j.engine.fit.errors;
