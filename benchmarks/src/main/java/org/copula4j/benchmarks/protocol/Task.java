package org.copula4j.benchmarks.protocol;

/** What one timed call does. Peers are asked for the first five only. */
public enum Task {
  SAMPLE,
  LOGLIK,
  /** Maximum pseudo-likelihood on data that are ranks already, without standard errors. */
  FIT,
  /** The Cramer-von Mises test by parametric bootstrap. */
  GOF,
  /** A vine's structure, families and parameters, from ranks. The check value is the AIC. */
  SELECT,
  /** The ranking of raw data, and then {@link #FIT}. */
  RANK_AND_FIT,
  /** The sample measures of dependence. */
  STATS,
  /** Sampling through {@code Simulation.stream}, which can use several threads. */
  STREAM,
  /** Building a model and drawing its first row, for which any table is made. */
  FIRST_ROW,
  CHECK,

  /** The inverse Rosenblatt transform of uniform rows. */
  INVERSE,

  /** A step of a search: the likelihood of model text whose last number changes in every call. */
  TRIAL,

  /** The same through a copula, which is first checked to be one. */
  BUILD_AND_LOGLIK,

  /** One kernel, named in place of the model. */
  KERNEL;

  public boolean readsData() {
    return switch (this) {
      case LOGLIK, FIT, GOF, SELECT, RANK_AND_FIT, STATS, INVERSE, TRIAL, BUILD_AND_LOGLIK -> true;
      case SAMPLE, STREAM, FIRST_ROW, CHECK, KERNEL -> false;
    };
  }

  /** Returns whether a peer's check value shows that it did the same work as copula4j. */
  public boolean agrees(double ours, double theirs, int rows) {
    double tolerance =
        switch (this) {
          // Each row's spread has a deviation below 0.35, so this is four standard errors or more.
          case SAMPLE -> 2 / Math.sqrt(rows);
          case FIT -> 1e-4 * Math.abs(ours);
          // The statistic moves in first order with the optimiser's error, unlike a maximum.
          case GOF -> 1e-2 * Math.abs(ours);
          default -> 1e-7 * Math.abs(ours);
        };
    return Math.abs(ours - theirs) <= tolerance;
  }
}
