/** Dense linear algebra. */
package org.copula4j.engine.numerics.linear;
