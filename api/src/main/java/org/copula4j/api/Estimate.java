package org.copula4j.api;

/**
 * A computed number and how far it may be from the true one.
 *
 * @param value the number
 * @param error an estimate of the largest absolute error
 */
public record Estimate(double value, double error) {}
