/** Stress scenarios: a model given that some variables have values, or lie beyond bounds. */
package org.copula4j.engine.stress;
