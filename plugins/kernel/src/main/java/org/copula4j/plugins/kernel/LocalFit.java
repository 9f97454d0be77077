package org.copula4j.plugins.kernel;

/**
 * A log-quadratic density about one point, seen through a Gaussian kernel: a normal law with a
 * mass. Its local likelihood is greatest where it has the moments of the data under that kernel
 * (Loader; Hjort and Jones). Coordinates are offsets from the point.
 */
final class LocalFit {
  /**
   * How many observations the fit under the last, wider kernel counts for, in shape and in mass.
   */
  private static final double SHAPE_PRIOR = 4;

  private static final double MASS_PRIOR = 1;

  /** Keeps the law regular where a huge weight lies on one line of cells. */
  private static final double LEAST_VARIANCE = 1e-9;

  private double mass;
  private double meanA;
  private double meanB;
  private double varianceA = 1;
  private double varianceB = 1;
  private double covariance;

  /** Starts as a standard normal law about a centre, with no kernel. */
  LocalFit(double mass, double centreA, double centreB) {
    this.mass = mass;
    this.meanA = centreA;
    this.meanB = centreB;
  }

  /** Sees the same density through a kernel with so much more precision. */
  void narrow(double precision) {
    double a = 1 + precision * varianceA;
    double b = 1 + precision * varianceB;
    double c = precision * covariance;
    double inverse = 1 / (a * b - c * c);
    double nextA = (b * meanA - c * meanB) * inverse;
    double nextB = (a * meanB - c * meanA) * inverse;
    mass *= Math.sqrt(inverse) * StrictMath.exp(-precision / 2 * (meanA * nextA + meanB * nextB));
    meanA = nextA;
    meanB = nextB;
    varianceA = (b * varianceA - c * covariance) * inverse;
    varianceB = (a * varianceB - c * covariance) * inverse;
    covariance *= inverse;
  }

  /**
   * Moves towards the data as far as there is any, so that a sparse place keeps its wider fit.
   *
   * @param sums the kernel's weights, summed with 1, a, b, a<sup>2</sup>, b<sup>2</sup> and ab
   * @param leftOut the weight at the point itself that is not to count
   */
  void update(double[] sums, double leftOut) {
    double weight = Math.max(0, sums[0] - leftOut);
    double inverse = 1 / (weight + SHAPE_PRIOR);
    double nextA = (sums[1] + SHAPE_PRIOR * meanA) * inverse;
    double nextB = (sums[2] + SHAPE_PRIOR * meanB) * inverse;
    varianceA = (sums[3] + SHAPE_PRIOR * (varianceA + meanA * meanA)) * inverse - nextA * nextA;
    varianceB = (sums[4] + SHAPE_PRIOR * (varianceB + meanB * meanB)) * inverse - nextB * nextB;
    covariance = (sums[5] + SHAPE_PRIOR * (covariance + meanA * meanB)) * inverse - nextA * nextB;
    meanA = nextA;
    meanB = nextB;
    mass *= (weight + MASS_PRIOR) / (mass + MASS_PRIOR);
  }

  /** Returns the density at the point, of observations, times 2 pi. */
  double height() {
    double a = varianceA + LEAST_VARIANCE;
    double b = varianceB + LEAST_VARIANCE;
    double determinant = a * b - covariance * covariance;
    double distance =
        (b * meanA * meanA - 2 * covariance * meanA * meanB + a * meanB * meanB) / determinant;
    return mass * StrictMath.exp(-distance / 2) / Math.sqrt(determinant);
  }
}
