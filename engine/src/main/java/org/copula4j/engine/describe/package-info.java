/** What a copula is like, its frailty, and how two compare. */
package org.copula4j.engine.describe;
