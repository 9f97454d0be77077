/** Linear algebra that the engine shares with bundled plugins. It is no part of the API. */
package org.copula4j.linear;
