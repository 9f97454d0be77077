/** Joint distributions: a copula with margins. */
package org.copula4j.engine.joint;
