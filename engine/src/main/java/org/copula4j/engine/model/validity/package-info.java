/** Decides whether a model is a copula. */
package org.copula4j.engine.model.validity;
