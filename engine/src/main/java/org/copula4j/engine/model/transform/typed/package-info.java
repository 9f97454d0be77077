/** Generators, maps and shapes whose formula is typed in the model text. */
package org.copula4j.engine.model.transform.typed;
