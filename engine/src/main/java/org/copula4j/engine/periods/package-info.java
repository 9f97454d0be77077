/** Return periods of several variables together, their level curves, and design events. */
package org.copula4j.engine.periods;
