/**
 * Adapters to and from Apache Commons Math 3. A module that calls them {@code requires
 * commons.math3}.
 */
package org.copula4j.engine.commons;
