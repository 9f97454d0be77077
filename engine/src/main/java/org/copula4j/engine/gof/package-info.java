/** Tests of goodness of fit, and simulation studies of their level and power. */
package org.copula4j.engine.gof;
