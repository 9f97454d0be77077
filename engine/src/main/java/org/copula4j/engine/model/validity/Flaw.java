package org.copula4j.engine.model.validity;

/**
 * Why a function of a generator's level is not monotone to some order.
 *
 * @param order the least order that fails
 * @param u where, on the unit scale; 0 for the end of a generator that is not strict
 * @param what the fault, in words
 */
record Flaw(int order, double u, String what) {}
