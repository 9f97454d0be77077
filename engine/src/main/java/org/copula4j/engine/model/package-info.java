/** An assembled model, and its cdf, density and conditionals as numbers. */
package org.copula4j.engine.model;
