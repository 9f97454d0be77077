package org.copula4j.engine.model.transform.copula;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.copula4j.api.Measure;
import org.copula4j.engine.model.Variables;
import org.copula4j.spi.Coefficient;
import org.copula4j.spi.CopulaFormula;
import org.copula4j.spi.Real;

/** The mean of order gamma of two cdfs a and b, with the weights alpha in (0, 1) and 1 - alpha. */
record PowerMean(CopulaFormula first, CopulaFormula second, Coefficient alpha, Coefficient gamma)
    implements CopulaFormula {
  @Override
  public int dimension() {
    return first.dimension();
  }

  @Override
  public Real cdf(List<Real> u) {
    return partial(u, List.of());
  }

  @Override
  public Real partial(List<Real> u, List<Integer> axes) {
    // Each partial of an operand is asked for once, or the work would double with each nested mean.
    MixedPartials ofFirst = MixedPartials.of(first, u, axes);
    MixedPartials ofSecond = MixedPartials.of(second, u, axes);
    Real a = ofFirst.value();
    Real b = ofSecond.value();
    Real weight = alpha.in(a);
    Real both =
        axes.size() <= 2
            ? lowPartial(ofFirst, ofSecond, axes.size())
            : highPartial(ofFirst, ofSecond);
    return Operands.ifPositive(
        first,
        a,
        Operands.ifPositive(second, b, both, alone(ofFirst, weight)),
        alone(ofSecond, weight.complement()));
  }

  /** Where the other cdf is 0. */
  private Real alone(MixedPartials operand, Real weight) {
    return gamma.isAbove(0)
        ? operand.highest().times(weight.root(gamma.in(weight)))
        : weight.constant(0);
  }

  /**
   * In terms of the operands' shares of the mean, so that nothing cancels, even as gamma nears 0.
   */
  private Real lowPartial(MixedPartials ofFirst, MixedPartials ofSecond, int order) {
    Real a = ofFirst.value();
    Real b = ofSecond.value();
    Real rest = alpha.in(a).complement();
    Real gap = b.over(a).log();
    Real excess = gap.times(gamma.in(a)).expm1().times(rest);
    Real mean = a.times((gamma.is(0) ? gap.times(rest) : excess.log1p().over(gamma.in(a))).exp());
    if (order == 0) {
      return mean;
    }
    Real p = alpha.in(a).over(excess.plus(1));
    Real q = gap.times(gamma.in(a)).exp().times(rest).over(excess.plus(1));
    Real sum = p.times(ofFirst.highest().over(a)).plus(q.times(ofSecond.highest().over(b)));
    if (order == 2) {
      Real cross = p.times(q).times(gamma.in(a).minus(1));
      for (int k = 0; k < order; k++) {
        cross = cross.times(ofFirst.by(k).over(a).minus(ofSecond.by(k).over(b)));
      }
      sum = sum.plus(cross);
    }
    return mean.times(sum);
  }

  private Real highPartial(MixedPartials ofFirst, MixedPartials ofSecond) {
    UnaryOperator<Real> power = x -> gamma.is(0) ? x.log() : x.pow(gamma.in(x));
    return ofFirst
        .map(x -> power.apply(x).times(alpha.in(x)))
        .plus(ofSecond.map(x -> power.apply(x).times(alpha.in(x).complement())))
        .map(x -> gamma.is(0) ? x.exp() : x.root(gamma.in(x)))
        .highest();
  }

  @Override
  public CopulaFormula margin(List<Integer> variables) {
    return DiagonalMean.orPlain(
        new PowerMean(
            Variables.margin(first, variables), Variables.margin(second, variables), alpha, gamma));
  }

  /** Below order 1, the mean can have a kink where an operand leaves zero. */
  @Override
  public OptionalDouble singularMass(int dimension) {
    boolean smooth =
        first.singularMass(dimension).orElse(1) == 0
            && second.singularMass(dimension).orElse(1) == 0
            && (gamma.isAbove(1) || (Operands.isPositive(first) && Operands.isPositive(second)));
    return smooth ? OptionalDouble.of(0) : OptionalDouble.empty();
  }

  @Override
  public OptionalDouble closedForm(Measure measure) {
    if (measure != Measure.LOWER_TAIL && measure != Measure.UPPER_TAIL) {
      return OptionalDouble.empty();
    }
    OptionalDouble a = first.closedForm(measure);
    OptionalDouble b = second.closedForm(measure);
    if (a.isEmpty() || b.isEmpty()) {
      return OptionalDouble.empty();
    }
    // Near 1, every mean is the arithmetic one to first order.
    return OptionalDouble.of(
        mean(a.getAsDouble(), b.getAsDouble(), measure == Measure.LOWER_TAIL ? gamma.value() : 1));
  }

  private double mean(double a, double b, double order) {
    boolean firstLeads = order > 0 == a > b;
    double leader = firstLeads ? a : b;
    if (leader == 0) {
      return 0;
    }
    double gap = StrictMath.log((firstLeads ? b : a) / leader);
    double weight = firstLeads ? 1 - alpha.value() : alpha.value();
    if (order == 0) {
      return leader * StrictMath.exp(weight * gap);
    }
    double change = weight * StrictMath.expm1(order * gap);
    // The leader's own weight may be too small to show in 1 + change.
    double log =
        change > -0.5
            ? StrictMath.log1p(change)
            : StrictMath.log(
                (firstLeads ? alpha.value() : 1 - alpha.value())
                    + weight * StrictMath.exp(order * gap));
    return leader * StrictMath.exp(log / order);
  }
}
