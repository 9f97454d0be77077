/** Counting on ranks. */
package org.copula4j.engine.data.ranks;
