/** Finds a frailty's distribution from its Laplace transform psi. */
package org.copula4j.engine.model.sampling.laplace;
