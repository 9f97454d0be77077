package org.copula4j.engine.gof.bootstrap;

import java.util.Optional;
import java.util.OptionalDouble;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.gof.Replicate;
import org.jspecify.annotations.Nullable;

/** The engine's {@link Replicate}. A number that is absent is held as NaN. */
final class ReplicateResult implements Replicate {
  private static final long serialVersionUID = 1L;

  final long seed;

  /** The standard errors of a study's estimates, if they are needed; 0 where there is none. */
  final double[] errors;

  private final int index;
  private final double statistic;
  private final double pValue;
  private final double[] estimates;
  private final @Nullable String failure;

  ReplicateResult(
      long seed, int index, double statistic, double pValue, double[] estimates, double[] errors) {
    this.errors = errors;
    this.seed = seed;
    this.index = index;
    this.statistic = statistic;
    this.pValue = pValue;
    this.estimates = estimates;
    this.failure = null;
  }

  ReplicateResult(long seed, int index, CopulaException failure) {
    this.seed = seed;
    this.index = index;
    this.statistic = Double.NaN;
    this.pValue = Double.NaN;
    this.estimates = new double[0];
    this.errors = new double[0];
    this.failure = String.valueOf(failure.getMessage());
  }

  @Override
  public int index() {
    return index;
  }

  @Override
  public OptionalDouble statistic() {
    return present(statistic);
  }

  @Override
  public OptionalDouble pValue() {
    return present(pValue);
  }

  private static OptionalDouble present(double value) {
    return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  @Override
  public double[] estimates() {
    return estimates.clone();
  }

  @Override
  public Optional<String> failure() {
    return Optional.ofNullable(failure);
  }

  @Override
  public String toString() {
    return "replicate " + index + ": " + (failure == null ? Double.toString(statistic) : failure);
  }
}
