/** The built-in laws of one variable, each with its family, and the wrapper of a plugin's law. */
package org.copula4j.engine.margin.law;
