package org.copula4j.engine.model.sampling.laplace;

import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Validity;
import org.copula4j.engine.model.InverseGenerator;
import org.copula4j.engine.model.validity.GeneratorChecks;
import org.copula4j.engine.numerics.formula.Program;
import org.copula4j.engine.numerics.formula.Recorder;
import org.copula4j.engine.numerics.formula.Tolerance;
import org.copula4j.engine.numerics.interpolation.Curve;
import org.copula4j.engine.numerics.interpolation.InverseTable;
import org.copula4j.spi.Generator;
import org.copula4j.spi.Real;

/** The quantile of a frailty, as a table whose Laplace transform was found to be psi. */
public final class FrailtyTable {
  private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(8);
  private static final double LARGEST_MISS = 2e-9;

  /** What the tests of the table's pieces allow, in the middle of the law. */
  private static final double INTERPOLATION_ERROR = 3e-10;

  /** The log-odds beyond which no probability is left that matters. */
  private static final double FARTHEST = 32;

  /** The values of psi at which the transform is checked. */
  private static final double[] CHECKED = {
    1e-8, 1e-6, 1e-4, 0.002, 0.02, 0.1, 0.3, 0.5, 0.7, 0.9, 0.98, 0.998, 1 - 1e-4, 1 - 1e-6
  };

  private final InverseTable logQuantile;
  private final double miss;

  private FrailtyTable(Curve logOdds, UnaryOperator<Real> phi) {
    this.logQuantile = InverseTable.of(logOdds);
    Program logPhi = Recorder.compile(1, u -> List.of(phi.apply(u.get(0)).log()));
    double worst = 0;
    for (double u : CHECKED) {
      double logT = logPhi.evaluate(new double[] {u}, Tolerance.logarithmic(1e-12)).get(0).value();
      worst = Math.max(worst, Math.abs(transform(logT, -FARTHEST, FARTHEST) - u));
    }
    if (!(worst <= LARGEST_MISS)) {
      throw new CopulaException(
          String.format(
              Locale.ROOT,
              "its frailty seems to have jumps: the transform of the table misses psi by %.1e",
              worst));
    }
    this.miss = worst;
  }

  /**
   * Inverts psi.
   *
   * @throws CopulaException saying why, if there is no frailty or it has jumps
   */
  public static FrailtyTable of(Generator generator) {
    if (!new InverseGenerator(generator).isStrict()) {
      throw new CopulaException("it has no frailty: phi(0) is finite");
    }
    try {
      return new FrailtyTable(new DraftedInversion(new PrecisePsi(generator)), generator::phi);
    } catch (CopulaException e) {
      // A verified table proves the frailty, so the slow search is needed only to explain.
      Validity monotone = GeneratorChecks.completelyMonotone(generator);
      throw monotone.isValid()
          ? e
          : new CopulaException("it has no frailty: " + monotone.reason(), e);
    }
  }

  /**
   * Inverts what is known to be the Laplace transform of a law.
   *
   * @throws CopulaException if the law has jumps
   */
  public static FrailtyTable ofTransform(UnaryOperator<Real> psi) {
    return new FrailtyTable(
        new DraftedInversion(new PrecisePsi(psi)),
        u -> u.solveDecreasing(psi, Double.POSITIVE_INFINITY));
  }

  /** Returns ln V as a function of the log-odds of its cdf. */
  public InverseTable logQuantile() {
    return logQuantile;
  }

  /** Returns an estimate of the largest absolute error of the cdf. */
  public double error() {
    return Math.max(miss, INTERPOLATION_ERROR);
  }

  /** Returns the part of E exp(-t V) that comes from a range of log-odds. */
  private double transform(double logT, double from, double to) {
    double low = logT + logQuantile.at(from);
    double high = logT + logQuantile.at(to);
    double half = (to - from) / 2;
    if (low > 4) {
      return 0;
    } else if (half > 0.25 || (high - low > 0.5 && high > -FARTHEST && half > 1e-12)) {
      return transform(logT, from, from + half) + transform(logT, from + half, to);
    }
    return half
        * RULE.integrate(
            t -> {
              double w = from + half * (1 + t);
              double kernel = StrictMath.exp(-StrictMath.exp(logT + logQuantile.at(w)));
              return kernel / (2 + 2 * StrictMath.cosh(w));
            });
  }
}
