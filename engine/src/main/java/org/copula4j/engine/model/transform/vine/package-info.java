/** The model text of vines. */
package org.copula4j.engine.model.transform.vine;
