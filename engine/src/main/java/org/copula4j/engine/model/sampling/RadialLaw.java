package org.copula4j.engine.model.sampling;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.copula4j.engine.model.InverseGenerator;
import org.copula4j.engine.model.Level;
import org.copula4j.engine.numerics.formula.Anchored;
import org.copula4j.engine.numerics.formula.Recorder;
import org.copula4j.engine.numerics.formula.Tolerance;
import org.copula4j.engine.numerics.interpolation.Curve;
import org.copula4j.engine.numerics.interpolation.FormulaCurve;
import org.copula4j.engine.numerics.interpolation.IntegratedDensity;
import org.copula4j.engine.numerics.interpolation.InverseTable;
import org.copula4j.spi.Noise;
import org.copula4j.spi.Real;

/**
 * The law of R, the sum of phi(U) over the m variables that are not given.
 *
 * <p>Write D(n, t) for (-1)^n psi^(n)(t). If k variables are given and their phi add up to s, then
 * P(R &gt; x) is the sum over j &lt; m of x^j D(k + j, s + x) / (j! D(k, s)).
 */
final class RadialLaw {
  /** Up to this many variables the sum is tabulated; beyond, the density, which has one term. */
  private static final int MOST_SUMMED = 16;

  /** A bounded radius is at its bound, to 11 digits, from this position on. */
  private static final double AT_THE_BOUND = 26;

  /** Below any probability that a uniform variable can ask for. */
  private static final double FLOOR = 1e-20;

  /** The largest position that a table can hold, with room to spare. */
  private static final double FARTHEST = 1e29;

  private final InverseGenerator psi;

  private final List<Level> given;
  private final int free;

  /** Whether formulas are recorded with anchors, for levels in a far tail. */
  private final boolean anchored;

  RadialLaw(InverseGenerator psi, List<Level> given, int free, boolean anchored) {
    this.anchored = anchored;
    this.psi = psi;
    this.given = List.copyOf(given);
    this.free = free;
  }

  /**
   * Returns whether the table can tell apart the radii that matter given far levels. It cannot
   * beyond its range, nor where they crowd at phi(0), as they do if the given levels take up next
   * to none of it.
   */
  boolean isResolved() {
    if (!anchored) {
      return true;
    }
    double logLevel = valueOf(any -> level(any).log());
    return Math.abs(logLevel) < FARTHEST
        && (psi.isStrict() || logLevel > StrictMath.log(1e-4 * psi.end()));
  }

  /** Returns the radius that a uniform variable stands for. */
  Real draw(Noise noise) {
    if (!given.isEmpty() && !Double.isFinite(valueOf(this::logWeight))) {
      throw ConditionalSampler.impossible();
    } else if (isAllAtTheBound()) {
      return bound(noise.constant(0));
    }
    Curve logOdds = free > MOST_SUMMED ? byDensity().orElseGet(this::bySum) : bySum();
    Real z = InverseTable.of(logOdds).atProbability(noise.uniform());
    return psi.isStrict() ? radius(z) : z.ifBelow(z.constant(AT_THE_BOUND), radius(z), bound(z));
  }

  /** The radius at a position z on the whole line. */
  private Real radius(Real z) {
    return psi.isStrict() ? z.exp() : bound(z).times(QuickPsi.logistic(z));
  }

  private Real bound(Real any) {
    return psi.end(any).minus(level(any));
  }

  private Real level(Real any) {
    return given.stream()
        .map(u -> psi.generator().phi(u.in(any)))
        .reduce(any.constant(0), Real::plus);
  }

  /** Returns ln D(k, s). */
  private Real logWeight(Real any) {
    return given.isEmpty()
        ? any.constant(0)
        : psi.logDerivative(level(any), given.size(), any.constant(1));
  }

  /** Returns P(phi(U) &gt; x) for one free variable, which is E (1 - x / R)^(m - 1). */
  private Real marginalTail(Real x) {
    return given.isEmpty()
        ? psi.at(x)
        : psi.logDerivative(level(x).plus(x), given.size(), x.constant(1))
            .minus(logWeight(x))
            .exp();
  }

  /** As R is at most its bound, that mean is at its largest only if R is constant. */
  private boolean isAllAtTheBound() {
    if (psi.isStrict() || free == 1) {
      return false;
    }
    double largest = StrictMath.exp((free - 1) * StrictMath.log1p(-1.0 / free));
    return Math.abs(valueOf(any -> marginalTail(bound(any).over(free))) - largest) < 1e-14;
  }

  private UnaryOperator<Real> recorded(UnaryOperator<Real> formula) {
    return anchored ? z -> Anchored.valueOf(formula.apply(Anchored.free(z))) : formula;
  }

  private double valueOf(UnaryOperator<Real> constant) {
    return Recorder.compile(1, any -> List.of(recorded(constant).apply(any.get(0))))
        .evaluate(new double[] {0}, Tolerance.logarithmic(1e-15))
        .get(0)
        .value();
  }

  private Real survival(Real x) {
    int k = given.size();
    Real t = level(x).plus(x);
    if (k == 0) {
      return Real.sum(psi.series(t, t, free - 1));
    }
    boolean stated = psi.generator().logDerivative(t, k + free - 1).isPresent();
    List<Real> series = stated ? List.of() : psi.series(t, t, k + free - 1);
    List<Real> terms = new ArrayList<>();
    Real weight = logWeight(x);
    for (int j = 0; j < free; j++) {
      Real log = x.log().times(j).minus(logFactorial(x, j)).minus(weight);
      terms.add(
          stated
              ? log.plus(psi.logDerivative(t, k + j, x.constant(1))).exp()
              : series
                  .get(k + j)
                  .times(log.plus(logFactorial(x, k + j)).minus(t.log().times(k + j)).exp()));
    }
    return Real.sum(terms);
  }

  private static Real logFactorial(Real any, int n) {
    return IntStream.rangeClosed(2, n)
        .mapToObj(i -> any.constant(i).log())
        .reduce(any.constant(0), Real::plus);
  }

  private Curve bySum() {
    return new LogOdds(z -> survival(radius(z)));
  }

  /** Has no answer where the density misses some of the mass, as it does with atoms. */
  private Optional<Curve> byDensity() {
    int order = given.size() + free;
    UnaryOperator<Real> formula =
        z -> {
          Real x = radius(z);
          Real stretch = psi.isStrict() ? z.constant(1) : QuickPsi.logistic(z.negate());
          return psi.logDerivative(level(z).plus(x), order, stretch)
              .plus(x.log().times(free))
              .minus(logWeight(z))
              .minus(Gamma.logGamma(free));
        };
    Curve logDensity =
        new LogOdds(formula, order) {
          @Override
          public double errorInZ(double z) {
            double nearBound = psi.isStrict() ? 0 : StrictMath.exp(z) / order;
            return 1e-10 + 4e-15 * order * (8 + Math.abs(z) + nearBound);
          }
        };
    // R is at least each of its m terms, and one of them is at least R / m.
    Curve margin = new LogOdds(z -> marginalTail(radius(z)));
    double to = psi.isStrict() ? tailEnd(margin, 1) + StrictMath.log(free) : AT_THE_BOUND;
    // Without a kink in phi, the bound is the only place for an atom.
    boolean restAtTheBound =
        !psi.isStrict()
            && Recorder.compile(1, u -> List.of(psi.generator().phi(u.get(0)))).isBranchFree();
    IntegratedDensity law =
        new IntegratedDensity(logDensity, tailEnd(margin, -1), to, restAtTheBound);
    return Math.abs(law.mass() - 1) < 1e-9 ? Optional.of(law) : Optional.empty();
  }

  private static double tailEnd(Curve margin, int side) {
    double z = side;
    while (side * margin.at(z, 0.1) < 28 && z > margin.lowest() && z < margin.highest()) {
      z *= 1.5;
    }
    return z;
  }

  /** The log-odds of a distribution function, against the position z. */
  private class LogOdds extends FormulaCurve {
    private final int terms;

    LogOdds(UnaryOperator<Real> survival) {
      this(
          z -> {
            Real tail = survival.apply(z);
            Real floor = z.constant(FLOOR);
            return tail.complement().max(floor).over(tail.max(floor)).log();
          },
          given.size() + free);
    }

    LogOdds(UnaryOperator<Real> formula, int terms) {
      super(recorded(formula));
      this.terms = terms;
    }

    @Override
    public double errorInZ(double z) {
      return psi.isStrict() ? 1e-12 : 1e-12 * (1 + StrictMath.exp(z));
    }

    @Override
    public double errorInW(double w) {
      // The distribution function is 1 less a sum, which leaves an absolute error.
      return 1e-10 + 1e-14 * terms * StrictMath.exp(Math.min(20, Math.abs(w)));
    }

    @Override
    public double reach() {
      return 17;
    }

    @Override
    public double highest() {
      return psi.isStrict() ? super.highest() : AT_THE_BOUND;
    }
  }
}
