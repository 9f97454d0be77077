package org.copula4j.engine.model.transform.generator;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.copula4j.api.Measure;
import org.copula4j.api.Validity;
import org.copula4j.engine.model.ArchimedeanFormula;
import org.copula4j.spi.Argument;
import org.copula4j.spi.Coefficient;
import org.copula4j.spi.Generator;
import org.copula4j.spi.Noise;
import org.copula4j.spi.Real;

/**
 * The generator phi(u)<sup>exponent</sup>.
 *
 * @param base has the generator phi
 * @param exponent is positive; from 1 on, it keeps a copula a copula
 */
public record OuterPower(Generator base, Coefficient exponent) implements Generator {
  private static final int LARGEST_BOUND_ORDER = 10;
  private static final double ROUNDING = 1e-14;

  /** Coefficients down to e^-LOG_RANGE fit in a double. */
  private static final double LOG_RANGE = 600;

  @Override
  public Real phi(Real u) {
    return base.phi(u).pow(exponent.in(u));
  }

  @Override
  public Real psi(Real t) {
    return base.psi(t.root(exponent.in(t)));
  }

  @Override
  public boolean isCompletelyMonotone() {
    return !exponent.isBelow(1) && base.isCompletelyMonotone();
  }

  @Override
  public Optional<Validity> validity(int dimension) {
    double exponent = this.exponent.value();
    if (exponent < 1 && closedForm(Measure.UPPER_TAIL).orElse(0) < -ROUNDING) {
      return Optional.of(
          Validity.refuted(
              "the generator is not convex near u = 1, where its slope has no bound; the power is too small"));
    }
    return Outer.theorem(exponent >= 1, exponent >= 1, dimension);
  }

  @Override
  public Optional<Real> logDerivative(Real t, int order) {
    return order < 3 ? Optional.empty() : logFromSeries(t, order);
  }

  /**
   * The powers need the logarithms of the base's phi anyway. Its slopes are those of its psi,
   * inverted, which spares the derivative of a phi that is arranged for accuracy and not for speed.
   */
  @Override
  public Optional<Real> fastLogDensity(List<Real> u) {
    List<Real> levels = u.stream().map(base::phi).toList();
    if (!isCompletelyMonotone() || base.logDerivative(levels.get(0), 1).isEmpty()) {
      return Optional.empty();
    }
    Real power = exponent.in(u.get(0));
    Real slopes =
        Real.sum(levels.stream().map(Real::log).toList())
            .times(power.minus(1))
            .plus(power.log().times(u.size()))
            .minus(
                ArchimedeanFormula.logOfProduct(
                    levels.stream().map(t -> t.derivative(base::psi).negate()).toList()));
    Real t = Real.sum(levels.stream().map(level -> level.pow(exponent.in(u.get(0)))).toList());
    return logFromSeries(t, u.size()).map(slopes::plus);
  }

  /**
   * With x = t^(1/exponent), psi(t (1 - h)) is the base's psi(x (1 - z)) at z = 1 - (1 -
   * h)^(1/exponent). The powers of z are the same for every row, which leaves one series to
   * compute.
   */
  private Optional<Real> logFromSeries(Real t, int order) {
    if (!isCompletelyMonotone() || exponent.isAbove(StrictMath.exp(LOG_RANGE / order))) {
      return Optional.empty();
    }
    Real zero = t.constant(0);
    Real x = t.root(exponent.in(t));
    List<Real> series = zero.taylor(z -> base.psi(x.minus(z.times(x))), order);
    List<Real> weights =
        order <= LARGEST_BOUND_ORDER
            ? weights(t, order)
            : Arrays.stream(coefficientsOfPowers(order)).mapToObj(t::constant).toList();
    Real logFactorial =
        Real.sum(IntStream.rangeClosed(1, order).mapToObj(k -> t.constant(k).log()).toList());
    return Optional.of(
        zero.plusProducts(weights, series).log().plus(logFactorial).minus(t.log().times(order)));
  }

  /** Returns the coefficient of h^order in each power of z; no step of the recurrence cancels. */
  private List<Real> weights(Real any, int order) {
    Real power = exponent.in(any);
    Real[] c = new Real[order + 1];
    Arrays.setAll(c, j -> any.constant(j == 0 ? 1 : 0));
    for (int k = 0; k < order; k++) {
      for (int j = k + 1; j >= 1; j--) {
        c[j] =
            power
                .minus(1)
                .times(k)
                .plus(k - j)
                .times(c[j])
                .plus(c[j - 1].times(j))
                .over(power.times(k + 1));
      }
      c[0] = any.constant(0);
    }
    return List.of(c);
  }

  /** The same in doubles, for orders at which a formula would have too many constants. */
  private double[] coefficientsOfPowers(int order) {
    double exponent = this.exponent.value();
    double gap = (exponent - 1) / exponent;
    double[] c = new double[order + 1];
    c[0] = 1;
    for (int k = 0; k < order; k++) {
      for (int j = k + 1; j >= 1; j--) {
        c[j] = ((k - j + j * gap) * c[j] + j * c[j - 1] / exponent) / (k + 1);
      }
      c[0] = 0;
    }
    return c;
  }

  @Override
  public Optional<Real> frailty(Noise noise) {
    return raised(base.frailty(noise), exponent.value(), noise);
  }

  @Override
  public Optional<Validity> validityUnder(Generator parent) {
    OuterPower own = flattened(this);
    OuterPower other = flattened(parent);
    if (!own.base.equals(other.base)) {
      // A root of t is a Bernstein function, and those compose.
      return exponent.value() < 1
          ? Optional.empty()
          : base.validityUnder(parent).filter(Validity::isValid);
    }
    return Optional.of(
        own.exponent.value() >= other.exponent.value()
            ? Validity.proved("a higher power of a generator nests under a lower one")
            : Validity.refuted(
                "the child is weaker than its parent: its exponent is "
                    + new Argument.Scalar(own.exponent.value())
                    + ", and must be at least the parent's "
                    + new Argument.Scalar(other.exponent.value())));
  }

  @Override
  public Optional<List<Real>> slopeUnder(Generator parent, Real t, int order) {
    OuterPower own = flattened(this);
    OuterPower other = flattened(parent);
    if (!own.base.equals(other.base)) {
      return Optional.empty();
    }
    Real ratio = t.constant(other.exponent.value()).over(own.exponent.value());
    return Optional.of(
        t.constant(0).taylor(h -> t.minus(h.times(t)).pow(ratio.minus(1)).times(ratio), order));
  }

  @Override
  public Optional<Real> frailtyUnder(Generator parent, Real parentFrailty, Noise noise) {
    OuterPower own = flattened(this);
    OuterPower other = flattened(parent);
    return own.base.equals(other.base)
        ? raised(Optional.of(parentFrailty), own.exponent.value() / other.exponent.value(), noise)
        : raised(base.frailtyUnder(parent, parentFrailty, noise), exponent.value(), noise);
  }

  /** Turns a Laplace transform L(t) into L(t^(1 / power)). */
  private static Optional<Real> raised(Optional<Real> frailty, double power, Noise noise) {
    return power < 1
        ? Optional.empty()
        : frailty.map(v -> v.pow(power).times(noise.positiveStable(1 / power)));
  }

  /** Returns a generator as a power of one that is not itself a power. */
  private static OuterPower flattened(Generator generator) {
    if (!(generator instanceof OuterPower power)) {
      return new OuterPower(generator, Coefficient.of(1));
    }
    OuterPower inner = flattened(power.base);
    return new OuterPower(
        inner.base, Coefficient.of(inner.exponent.value() * power.exponent.value()));
  }

  /** For a pair, the jumps of Kendall's function t - phi / phi' shrink by the exponent. */
  @Override
  public OptionalDouble singularMass(int dimension) {
    OptionalDouble ofBase =
        base.isCompletelyMonotone() ? OptionalDouble.of(0) : base.singularMass(dimension);
    return ofBase.stream()
        .filter(mass -> mass == 0 || dimension == 2)
        .map(mass -> mass / exponent.value())
        .findFirst();
  }

  @Override
  public OptionalDouble closedForm(Measure measure) {
    double exponent = this.exponent.value();
    if (exponent == 1) {
      return base.closedForm(measure);
    }
    double root = 1 / exponent;
    return switch (measure) {
      case KENDALL_TAU -> from(measure, tau -> (exponent - 1 + tau) / exponent);
      case LOWER_TAIL -> from(measure, tail -> StrictMath.pow(tail, root));
      case UPPER_TAIL -> from(measure, tail -> 2 - StrictMath.pow(2 - tail, root));
      case WEAK_LOWER_TAIL -> from(measure, tail -> 2 * StrictMath.pow((1 + tail) / 2, root) - 1);
      case WEAK_UPPER_TAIL -> exponent > 1 ? OptionalDouble.of(1) : OptionalDouble.empty();
      default -> OptionalDouble.empty();
    };
  }

  private OptionalDouble from(Measure measure, DoubleUnaryOperator rule) {
    return base.closedForm(measure).stream().map(rule).findFirst();
  }
}
