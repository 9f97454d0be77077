/** The transformations of any copula. */
package org.copula4j.engine.transform.copula;
