/** Data on the copula scale, and its sample statistics. */
package org.copula4j.engine.data;
