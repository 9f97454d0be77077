/** Finds the reasons not to trust a fit, and scores it on rows that it has not seen. */
package org.copula4j.engine.fit.advice;
