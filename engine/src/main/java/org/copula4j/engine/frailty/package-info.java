/** The frailty of a completely monotone generator, found by numerical Laplace inversion. */
package org.copula4j.engine.frailty;
