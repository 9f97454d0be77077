package org.copula4j.spi;

/**
 * Data on the unit scale, as a {@link FamilyEstimator} gets it. Each coordinate of a row is a point
 * or an interval: a tied value covers its step of the cdf, a censored one reaches to 0 or 1, and a
 * missing one is all of [0, 1]. Rows and columns are numbered from 0. Only the engine implements
 * this interface, and it may gain methods.
 */
public interface Observations {
  /** Returns the number of rows. */
  int size();

  /** Returns the number of columns. */
  int dimension();

  /** Returns the lower end of a value's interval, or its point. */
  double lower(int row, int column);

  /** Returns the upper end of a value's interval, or its point. */
  double upper(int row, int column);

  /** Returns how many observations a row stands for, which is above 0. */
  double weight(int row);
}
