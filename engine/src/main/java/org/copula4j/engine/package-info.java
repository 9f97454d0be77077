/** The way in: {@link org.copula4j.engine.Copulas} loads the plugins and builds models. */
package org.copula4j.engine;
