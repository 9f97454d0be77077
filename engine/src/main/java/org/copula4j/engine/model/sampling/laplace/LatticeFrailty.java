package org.copula4j.engine.model.sampling.laplace;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.numerics.formula.Program;
import org.copula4j.engine.numerics.formula.Recorder;
import org.copula4j.engine.numerics.interpolation.Curve;
import org.copula4j.engine.numerics.interpolation.InverseTable;
import org.copula4j.engine.numerics.number.Ball;
import org.copula4j.engine.numerics.number.Big;
import org.copula4j.engine.numerics.number.Wide;
import org.copula4j.spi.Generator;
import org.copula4j.spi.Procedure;
import org.copula4j.spi.Real;

/**
 * A frailty on the multiples of a spacing c, as Frank's and Joe's are, found from psi alone.
 *
 * <p>Then psi(t) is a power series in exp(-c t), whose first coefficients are the first atoms. The
 * rest is a rounded continuous variable: the cdf with the transform psi(t) (c t / 2) / sinh(c t /
 * 2) passes through the middle of each step, and is smooth enough out there to be inverted.
 */
public final class LatticeFrailty {
  private static final int ATOMS = 64;

  /** The points beyond one for each atom take up the later terms of the series. */
  private static final int POINTS = 80;

  /** Interpolation at these points costs some 15 bits for each. */
  private static final int BITS = 16 * POINTS;

  private static final double NEGLIGIBLE = 1e-13;

  private final double spacing;

  /** Element k is P(V &le; k c). */
  private final double[] cdf;

  /** Gives the logarithm of the continuous variable against its start. */
  private final Optional<InverseTable> tail;

  private LatticeFrailty(double spacing, double[] cdf, Optional<InverseTable> tail) {
    this.spacing = spacing;
    this.cdf = cdf;
    this.tail = tail;
  }

  /**
   * Finds the law.
   *
   * @throws CopulaException if the generator has no such frailty
   */
  public static LatticeFrailty of(Generator generator) {
    return of(generator, new PrecisePsi(generator));
  }

  /**
   * Finds a law on the same points as a generator's frailty, from its Laplace transform.
   *
   * @throws CopulaException if the generator has no such frailty
   */
  public static LatticeFrailty reweighted(Generator generator, UnaryOperator<Real> transform) {
    return of(generator, new PrecisePsi(transform));
  }

  private static LatticeFrailty of(Generator generator, PrecisePsi psi) {
    Program rate =
        Recorder.compile(
            1, u -> List.of(u.get(0).times(u.get(0).derivative(generator::phi)).negate()));
    double rough = leastAtom(rate, 200).toDouble();
    if (!(rough > 0 && Math.abs(leastAtom(rate, 100).toDouble() / rough - 1) < 1e-12)) {
      throw notALattice();
    }
    double[] cdf = firstAtoms(psi, leastAtom(rate, BITS + 64));
    if (cdf[ATOMS] > 1 - NEGLIGIBLE) {
      return new LatticeFrailty(rough, cdf, Optional.empty());
    }
    Curve smooth = smoothTail(psi, rough);
    // Two methods meet here, and check each other.
    if (!(Math.abs(1 / (1 + StrictMath.exp(-smooth.at(0, 0))) - cdf[ATOMS]) < 1e-9)) {
      throw notALattice();
    }
    return new LatticeFrailty(rough, cdf, Optional.of(InverseTable.of(smooth)));
  }

  /** Returns the quantile at a probability. */
  public Real quantile(Real p) {
    Procedure search =
        arguments -> {
          int k = 1;
          while (k < ATOMS && cdf[k] < arguments[0]) {
            k++;
          }
          return k;
        };
    Real early = p.call(search, List.of());
    return tail.map(table -> table.atProbability(p).exp().times(ATOMS + 0.5).plus(0.5).floor())
        .map(late -> p.ifBelow(p.constant(cdf[ATOMS]), early, late))
        .orElse(early)
        .times(spacing);
  }

  /** The least value of the frailty is the limit of -1 / (u phi'(u)) at 0. */
  private static Big leastAtom(Program rate, int bits) {
    Big zero = Big.zero(2 * bits + 64);
    Ball value = (Ball) rate.evaluate(Ball.exact(zero.of(Wide.scaled(1, -bits))))[0];
    return zero.of(1).over(value.centre());
  }

  /** Returns the cdf at the first atoms, from the polynomial through values of psi. */
  private static double[] firstAtoms(PrecisePsi psi, Big spacing) {
    Wide unit = Wide.valueOf(1 / (32 * spacing.toDouble()));
    Big step = Big.zero(BITS + 24).plus(spacing).times(spacing.of(unit)).negate();
    Big ratio = step.exp();
    Big[] z = new Big[POINTS];
    Big[] c = new Big[POINTS];
    for (int j = 0; j < POINTS; j++) {
      // From exp(-4) down, where each further term is 50 times smaller.
      int multiple = 4 * 32 + j;
      z[j] = j == 0 ? step.times(step.of(multiple)).exp() : z[j - 1].times(ratio);
      c[j] = psi.at(unit, multiple, BITS);
    }
    for (int k = 1; k < POINTS; k++) {
      for (int j = POINTS - 1; j >= k; j--) {
        c[j] = c[j].minus(c[j - 1]).over(z[j].minus(z[j - k]));
      }
    }
    for (int k = POINTS - 2; k >= 0; k--) {
      for (int j = k; j < POINTS - 1; j++) {
        c[j] = c[j].minus(z[k].times(c[j + 1]));
      }
    }
    double[] cdf = new double[ATOMS + 1];
    for (int k = 1; k <= ATOMS; k++) {
      cdf[k] = cdf[k - 1] + c[k].toDouble();
      if (!(cdf[k] > cdf[k - 1] - NEGLIGIBLE && cdf[k] < 1 + NEGLIGIBLE)) {
        throw notALattice();
      }
    }
    return cdf;
  }

  private static Curve smoothTail(PrecisePsi psi, double spacing) {
    GaverWynnRho.Transform smoothed =
        (unit, multiple, bits) -> {
          Big value = psi.at(unit, multiple, bits);
          Big half = value.of(unit).times(value.of(multiple)).times(value.of(spacing / 2));
          Big excess = half.expm1();
          Big sinh = excess.plus(excess.over(excess.plus(half.of(1)))).over(half.of(2));
          return value.times(half).over(sinh);
        };
    return GaverWynnRho.from((ATOMS + 0.5) * spacing, smoothed);
  }

  private static CopulaException notALattice() {
    return new CopulaException("it has no frailty on the multiples of one number");
  }
}
