/** Draws a copula's rows inside an event, however rare, and finds its probability. */
package org.copula4j.engine.stress.events;
