/** The estimated margins of data, for the engine's other packages. */
package org.copula4j.engine.data.steps;
