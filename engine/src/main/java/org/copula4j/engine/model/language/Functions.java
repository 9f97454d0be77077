package org.copula4j.engine.model.language;

import com.google.common.collect.ImmutableMap;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.copula4j.spi.Real;

/** All that a typed formula can call: arithmetic on {@link Real}, and nothing else. */
final class Functions {
  /**
   * A function or an operator.
   *
   * @param arity the number of arguments
   * @param rule gives the result from them
   */
  record Operation(int arity, Function<List<Real>, Real> rule) {}

  static final Operation ADD = binary(Real::plus);
  static final Operation SUBTRACT = binary(Real::minus);
  static final Operation MULTIPLY = binary(Real::times);
  static final Operation DIVIDE = binary(Real::over);
  static final Operation POWER = binary(Real::pow);
  static final Operation NEGATE = unary(Real::negate);

  static final ImmutableMap<String, Operation> BY_NAME =
      ImmutableMap.<String, Operation>builder()
          .put("exp", unary(Real::exp))
          .put("expm1", unary(Real::expm1))
          .put("log", unary(Real::log))
          .put("ln", unary(Real::log))
          .put("log1p", unary(Real::log1p))
          .put("sqrt", unary(Real::sqrt))
          .put("pow", POWER)
          .put("abs", unary(Real::abs))
          .put("min", binary(Real::min))
          .put("max", binary(Real::max))
          .put("sin", unary(Real::sin))
          .put("cos", unary(Real::cos))
          .put("tan", unary(x -> x.sin().over(x.cos())))
          .put("cot", unary(x -> x.cos().over(x.sin())))
          .put("asin", unary(Real::asin))
          .put("acos", unary(x -> x.complement().over(2).sqrt().asin().times(2)))
          .put("atan", unary(Functions::atan))
          .put("sinh", unary(x -> x.expm1().minus(x.negate().expm1()).over(2)))
          .put("cosh", unary(x -> x.exp().plus(x.negate().exp()).over(2)))
          .put("tanh", unary(x -> x.constant(2).over(x.times(2).expm1()).plus(1).reciprocal()))
          .buildOrThrow();

  /** Each takes any number of the formula, to which the constant will belong. */
  static final ImmutableMap<String, UnaryOperator<Real>> CONSTANTS =
      ImmutableMap.of("pi", x -> x.constant(1).asin().times(2), "e", x -> x.constant(1).exp());

  private Functions() {}

  /** Returns a number as it was written, so that 0.3 + 0.7 is 1 in any precision. */
  static Real decimal(double value, Real any) {
    BigDecimal written = BigDecimal.valueOf(value).stripTrailingZeros();
    // Within these limits a double holds both the digits and the power of ten.
    boolean fits = written.scale() > 0 && written.scale() <= 22 && written.precision() <= 15;
    return fits
        ? any.constant(written.unscaledValue().doubleValue())
            .over(BigDecimal.TEN.pow(written.scale()).doubleValue())
        : any.constant(value);
  }

  /** By the half angle, which keeps the arcsine away from its steep ends. */
  private static Real atan(Real x) {
    Real secant = x.times(x).plus(1).sqrt();
    return x.over(secant.times(secant.plus(1)).times(2).sqrt()).asin().times(2);
  }

  private static Operation unary(UnaryOperator<Real> rule) {
    return new Operation(1, x -> rule.apply(x.get(0)));
  }

  private static Operation binary(BinaryOperator<Real> rule) {
    return new Operation(2, x -> rule.apply(x.get(0), x.get(1)));
  }
}
