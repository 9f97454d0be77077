package org.copula4j.engine.model.sampling.laplace;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Estimate;
import org.copula4j.engine.numerics.interpolation.Curve;
import org.copula4j.engine.numerics.number.Big;
import org.copula4j.engine.numerics.number.Wide;
import org.jspecify.annotations.Nullable;

/**
 * The log-odds of the frailty's cdf G against ln x. Gaver's functionals are means of G over ever
 * narrower ranges around x, and Wynn's rho algorithm takes their limit. It is evaluated only while
 * its table is built, by one thread.
 */
class GaverWynnRho implements Curve {
  static final int FEWEST_TERMS = 15;

  /** How many functionals are tried in turn; each number is odd. */
  private static final int[] TERMS = {FEWEST_TERMS, 23, 35, 53, 79, 119};

  /** Each functional cancels about 2.1 digits. */
  private static final int BITS_PER_TERM = 7;

  /** A tail below this is not told from 0. */
  static final double FLOOR = 1e-12;

  /** The Laplace transform of the law. */
  interface Transform {
    /** Returns its value at unit * multiple, with an absolute error below 2^-bits. */
    Big at(Wide unit, int multiple, int bits);
  }

  private final Transform psi;

  /** The x at z = 0. */
  private final double origin;

  private final double lowest;

  private final TreeMap<Double, Integer> levels = new TreeMap<>();

  /** What the table may still spend; an estimate costs the square of its terms. */
  private int workLeft = 1_000_000;

  GaverWynnRho(Transform psi, double origin, double lowest) {
    this.psi = psi;
    this.origin = origin;
    this.lowest = lowest;
  }

  /** Returns the part of a law from a start on, against ln(x / start). */
  static GaverWynnRho from(double start, Transform psi) {
    return new GaverWynnRho(psi, start, 0);
  }

  @Override
  public double lowest() {
    return lowest;
  }

  @Override
  public double at(double z, double error) {
    Estimate w = null;
    for (int level = firstLevel(z); level < TERMS.length && !settles(w, error); level++) {
      w = estimate(z, TERMS[level]);
      levels.put(
          z, settles(w, error) && w.error() < 1e-3 * errorInW(w.value()) ? level - 1 : level);
    }
    if (w == null || !settles(w, error)) {
      throw new CopulaException(
          String.format(
              Locale.ROOT,
              "its frailty has jumps, or is too concentrated to tell from one that has: the"
                  + " inversion does not settle at %.4g",
              origin * StrictMath.exp(z)));
    }
    return w.value();
  }

  /** A point needs about as many terms as its nearest neighbour did. */
  private int firstLevel(double z) {
    Map.Entry<Double, Integer> below = levels.floorEntry(z);
    Map.Entry<Double, Integer> above = levels.ceilingEntry(z);
    if (below == null || above == null) {
      return 0;
    }
    return Math.max(0, (z - below.getKey() < above.getKey() - z ? below : above).getValue());
  }

  private boolean settles(@Nullable Estimate w, double error) {
    return w != null && w.error() <= Math.max(error, errorInW(w.value()) / 2);
  }

  final Estimate estimate(double z, int terms) {
    workLeft -= terms * terms;
    if (workLeft < 0) {
      throw new CopulaException(
          "its frailty is too concentrated or too irregular to be inverted in reasonable time");
    }
    Big[] functionals = functionals(z, terms);
    Big[] limits = accelerate(functionals);
    Big cdf = limits[0];
    double spread = 0;
    for (Big other : limits) {
      spread = Math.max(spread, Math.abs(other.minus(cdf).toDouble()));
    }
    double mean = functionals[terms - 1].toDouble();
    if (Math.min(mean, 1 - mean) < FLOOR / 10) {
      // Out here the functionals may all be equal, which leaves nothing to accelerate.
      return new Estimate(Math.copySign(StrictMath.log(FLOOR), mean - 0.5), 0);
    }
    double below = Math.max(FLOOR, cdf.toDouble());
    double above = Math.max(FLOOR, cdf.of(1).minus(cdf).toDouble());
    return new Estimate(logOdds(below, above), spread / Math.min(below, above));
  }

  static double logOdds(double below, double above) {
    return StrictMath.log(Math.max(FLOOR, below) / Math.max(FLOOR, above));
  }

  /** Functional n is n C(2n, n) times the nth difference of psi(k ln 2 / x) / k at k = n. */
  private Big[] functionals(double z, int terms) {
    Wide unit = Wide.valueOf(-z).exp().times(StrictMath.log(2) / origin);
    Big[] differences = new Big[2 * terms + 1];
    for (int k = 1; k <= 2 * terms; k++) {
      Big value = psi.at(unit, k, BITS_PER_TERM * terms + 32);
      differences[k] = value.over(value.of(k));
    }
    Big[] functionals = new Big[terms];
    Big binomial = differences[1].of(1);
    for (int n = 1; n <= terms; n++) {
      for (int k = n; k <= 2 * terms - n; k++) {
        differences[k] = differences[k].minus(differences[k + 1]);
      }
      binomial = binomial.times(binomial.of(4 * n - 2)).over(binomial.of(n));
      functionals[n - 1] = differences[n].times(binomial).times(binomial.of(n));
    }
    return functionals;
  }

  /** Returns the limit from all terms, and then those that leave out the first or last two. */
  private static Big[] accelerate(Big[] sequence) {
    Big[] older = new Big[sequence.length + 1];
    Arrays.fill(older, sequence[0].of(0));
    Big[] column = sequence;
    Big[] lastButOne = sequence;
    for (int k = 1; column.length > 1; k++) {
      lastButOne = column.length == 3 ? column : lastButOne;
      Big order = column[0].of(k);
      Big[] next = new Big[column.length - 1];
      for (int j = 0; j < next.length; j++) {
        next[j] = older[j + 1].plus(order.over(column[j + 1].minus(column[j])));
      }
      older = column;
      column = next;
    }
    return new Big[] {column[0], lastButOne[0], lastButOne[2]};
  }

  @Override
  public double errorInZ(double z) {
    return 1e-11;
  }

  @Override
  public double errorInW(double w) {
    return 1e-9 + 1e-11 * StrictMath.exp(Math.abs(w));
  }

  @Override
  public double reach() {
    return 20;
  }

  @Override
  public boolean isKnownInTails() {
    return false;
  }
}
