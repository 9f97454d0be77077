/** Models saved as versioned JSON. */
package org.copula4j.engine.saved;
