package org.copula4j.engine.gof;

import java.io.Serializable;
import java.util.Arrays;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Sample;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.model.Cube;
import org.copula4j.kernels.RandomStream;

/**
 * What becomes of the samples of a {@link Study} before they are tested: classes, zeros, censoring
 * and gaps, alike in every column. Immutable; its serial form holds within one release.
 */
public final class Coarsening implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Coarsening NONE = new Coarsening(new double[0], 0, 0, 0);

  private final double[] cuts;
  private final double zeros;
  private final double censored;
  private final double missing;

  private Coarsening(double[] cuts, double zeros, double censored, double missing) {
    this.cuts = cuts;
    this.zeros = zeros;
    this.censored = censored;
    this.missing = missing;
  }

  /** Returns the coarsening that leaves the samples as they are. */
  public static Coarsening none() {
    return NONE;
  }

  /**
   * Returns a copy that cuts each variable into classes at quantiles: 0.5 alone makes it binary.
   *
   * @param levels in any order, each strictly between 0 and 1
   */
  public Coarsening withCuts(double... levels) {
    double[] sorted = Cube.requireLevels(levels, "the cuts");
    Arrays.sort(sorted);
    return new Coarsening(sorted, zeros, censored, missing);
  }

  /**
   * Returns a copy that makes the lowest share of each variable equal.
   *
   * @throws CopulaException unless the share is at least 0 and below 1
   */
  public Coarsening withZeros(double share) {
    return new Coarsening(cuts, require(share, "zeros"), censored, missing);
  }

  /**
   * Returns a copy that censors a share of the values on the right, at independent random limits.
   *
   * @throws CopulaException unless the share is at least 0 and below 1
   */
  public Coarsening withCensoring(double share) {
    return new Coarsening(cuts, zeros, require(share, "censored values"), missing);
  }

  /**
   * Returns a copy that makes a share of the values missing, completely at random.
   *
   * @throws CopulaException unless the share is at least 0 and below 1
   */
  public Coarsening withGaps(double share) {
    return new Coarsening(cuts, zeros, censored, require(share, "gaps"));
  }

  private static double require(double share, String what) {
    if (!(share >= 0 && share < 1)) {
      throw new CopulaException(
          "the share of " + what + " must be at least 0 and below 1, but is " + share);
    }
    return share;
  }

  /**
   * Returns what is seen of a copula's sample. Rows with gaps are kept.
   *
   * @param ranked false to take the margins as known, which rules out classes and zeros
   */
  public PseudoObservations observe(Sample draws, boolean ranked, long seed) {
    if (!ranked && (cuts.length > 0 || zeros > 0)) {
      throw new CopulaException(
          "classes and zeros have no uniform margins; have the samples ranked");
    }
    RandomStream random = RandomStream.of(seed, 0);
    PseudoObservations.Builder builder =
        PseudoObservations.builder().uniform(!ranked).keepMissing().allowPerfectDependence();
    double[][] columns = new double[draws.dimension()][];
    for (int j = 0; j < columns.length; j++) {
      double[] u = draws.column(j);
      boolean[] above = new boolean[u.length];
      for (int row = 0; row < u.length; row++) {
        // A uniform value exceeds V^a with chance a / (1 + a).
        double limit =
            censored == 0 ? 1 : StrictMath.pow(random.nextUniform(), censored / (1 - censored));
        above[row] = rounded(u[row]) > rounded(limit);
        u[row] =
            missing > 0 && random.nextUniform() < missing
                ? Double.NaN
                : rounded(Math.min(u[row], limit));
      }
      columns[j] = u;
      builder.rightCensored(j, above);
    }
    return builder.buildFromColumns(columns);
  }

  private double rounded(double u) {
    double raised = Math.max(u, zeros);
    if (cuts.length == 0) {
      return raised;
    }
    int found = Arrays.binarySearch(cuts, raised);
    return found >= 0 ? found : -found - 1;
  }
}
