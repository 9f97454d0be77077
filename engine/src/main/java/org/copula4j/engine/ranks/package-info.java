/** Counting on ranks. */
package org.copula4j.engine.ranks;
