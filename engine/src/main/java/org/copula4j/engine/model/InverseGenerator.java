package org.copula4j.engine.model;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.copula4j.api.Estimate;
import org.copula4j.engine.numerics.formula.FormulaCompiler;
import org.copula4j.engine.numerics.formula.Regime;
import org.copula4j.engine.numerics.formula.Tolerance;
import org.copula4j.spi.Generator;
import org.copula4j.spi.Real;
import org.jspecify.annotations.Nullable;

/** The pseudo-inverse psi of a generator, which is 0 beyond phi(0), and its derivatives. */
public final class InverseGenerator {
  private static final double LOG_OF_NEAR_ZERO = -1e15;

  private final Generator generator;
  private final FormulaCompiler compiler;
  private final Supplier<Double> atZero = Suppliers.memoize(() -> find(this::findEnd));
  private final Supplier<Double> end =
      Suppliers.memoize(() -> atZero.get().isNaN() ? find(this::findLimit) : atZero.get());
  private final boolean isWatched;

  /** The three ways in which psi is stated. */
  enum Support {
    STRICT,
    ENDS_AT_VALUE,
    ENDS_AT_LIMIT
  }

  public InverseGenerator(Generator generator) {
    this.generator = generator;
    this.compiler = FormulaCompiler.ANEW;
    this.isWatched = true;
  }

  /** For a model, which tells its formulas apart by their {@link #support}. */
  InverseGenerator(Generator generator, FormulaCompiler compiler) {
    this.generator = generator;
    this.compiler = compiler;
    this.isWatched = false;
  }

  Support support() {
    return isStrict()
        ? Support.STRICT
        : atZero.get().isNaN() ? Support.ENDS_AT_LIMIT : Support.ENDS_AT_VALUE;
  }

  private double find(Supplier<Double> search) {
    return isWatched ? search.get() : Regime.unwatched(search);
  }

  public Generator generator() {
    return generator;
  }

  /** Returns whether phi(0) is infinite. */
  public boolean isStrict() {
    return Double.isInfinite(end());
  }

  /** Returns phi(0). */
  public double end() {
    return end.get();
  }

  /** Returns phi(0) of a generator that is not strict, in the formula of another number. */
  public Real end(Real any) {
    return generator.phi(
        atZero.get().isNaN() ? any.constant(LOG_OF_NEAR_ZERO).exp() : any.constant(0));
  }

  public Real at(Real t) {
    return inSupport(t, generator.psi(t), 0);
  }

  /** Returns (-scale)^k psi^(k)(t) / k! for k from 0 to the order; none is negative if valid. */
  public List<Real> series(Real t, Real scale, int order) {
    return t.constant(0).taylor(h -> generator.psi(t.minus(h.times(scale))), order).stream()
        .map(term -> inSupport(t, term, 0))
        .toList();
  }

  /** Returns (-1)^k psi^(k)(t), which is negative where psi is not k-monotone. */
  public Real derivative(Real t, int order) {
    Optional<Real> stated = order == 0 ? Optional.empty() : generator.logDerivative(t, order);
    if (stated.isPresent()) {
      return inSupport(t, stated.get().exp(), 0);
    }
    Real derivative = series(t, t.constant(1), order).get(order);
    for (int k = 2; k <= order; k++) {
      derivative = derivative.times(k);
    }
    return derivative;
  }

  /** Returns ln(factor * (-1)^k psi^(k)(t)) for an order k of at least 1. */
  public Real logDerivative(Real t, int order, Real factor) {
    Real log =
        generator
            .logDerivative(t, order)
            .map(stated -> stated.plus(factor.log()))
            .orElseGet(() -> logFromSeries(t, order, factor));
    return inSupport(t, log, Double.NEGATIVE_INFINITY);
  }

  private Real logFromSeries(Real t, int order, Real factor) {
    // In steps of t the terms are probabilities (of the radial law), so they stay in range.
    Real scale = order > 4 ? t : t.constant(1);
    Real term = t.constant(0).taylor(h -> generator.psi(t.minus(h.times(scale))), order).get(order);
    List<Real> logFactorial =
        IntStream.rangeClosed(1, order).mapToObj(k -> t.constant(k).log()).toList();
    return term.times(factor).log().plus(Real.sum(logFactorial)).minus(scale.log().times(order));
  }

  private Real inSupport(Real t, Real inside, double outside) {
    return isStrict() ? inside : t.ifBelow(end(t), inside, t.constant(outside));
  }

  private double findEnd() {
    if (generator.isCompletelyMonotone()) {
      return Double.POSITIVE_INFINITY;
    }
    double value = sureValue("phi", generator::phi, 0);
    if (!Double.isFinite(value)) {
      return value;
    }
    // Recording turns u / u into 1 for a variable, but leaves it undefined for the constant 0.
    double ofConstant = sureValue("phi at 0", any -> generator.phi(any.constant(0)), 0);
    return Math.abs(value - ofConstant) <= 1e-9 * Math.abs(value) ? value : Double.NaN;
  }

  /** Returns NaN for what is only rounding, such as the logarithm of cos(pi / 2). */
  private double sureValue(String name, UnaryOperator<Real> formula, double x) {
    Estimate y =
        compiler
            .compile(name, 1, in -> List.of(formula.apply(in.get(0))))
            .evaluate(new double[] {x}, Tolerance.relative(1e-12))
            .get(0);
    return Double.isInfinite(y.value()) || Double.isFinite(y.error()) ? y.value() : Double.NaN;
  }

  /** Finds the limit of a formula that is undefined at 0 itself, such as 1 - u + u ln u. */
  private double findLimit() {
    UnaryOperator<Real> phi = log -> generator.phi(log.exp());
    double near = sureValue("phi of exp", phi, LOG_OF_NEAR_ZERO);
    return near == sureValue("phi of exp", phi, 2 * LOG_OF_NEAR_ZERO)
        ? near
        : Double.POSITIVE_INFINITY;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof InverseGenerator that && generator.equals(that.generator);
  }

  @Override
  public int hashCode() {
    return generator.hashCode();
  }
}
