/** The transformations of any copula. */
package org.copula4j.engine.model.transform.copula;
