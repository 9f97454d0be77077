/** What a copula is like, and how two compare. */
package org.copula4j.engine.describe;
