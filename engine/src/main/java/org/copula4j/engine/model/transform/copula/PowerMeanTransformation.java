package org.copula4j.engine.model.transform.copula;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.copula4j.spi.Arguments;
import org.copula4j.spi.ClosedFamilyMember;
import org.copula4j.spi.Coefficient;
import org.copula4j.spi.CopulaFormula;
import org.copula4j.spi.Dependence;
import org.copula4j.spi.Interval;
import org.copula4j.spi.Parameter;
import org.copula4j.spi.Term;
import org.copula4j.spi.Transformation;

/**
 * {@code power_mean(C1, C2, alpha, gamma)}: (alpha C1<sup>gamma</sup> + (1 - alpha)
 * C2<sup>gamma</sup>)<sup>1/gamma</sup>, and the geometric mean at gamma = 0.
 */
public final class PowerMeanTransformation implements Transformation {
  @Override
  public String name() {
    return "power_mean";
  }

  @Override
  public String description() {
    return "The weighted mean of order gamma of two copulas";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        Parameter.of("first", Parameter.Kind.COPULA),
        Parameter.of("second", Parameter.Kind.COPULA),
        Parameter.number("alpha", Interval.closed(0, 1)).startingAt(0.5, 0.2, 0.8),
        Parameter.number("gamma", Interval.all()).startingAt(1, 2, 0));
  }

  @Override
  public boolean bindsLate() {
    return true;
  }

  @Override
  public Dependence apply(Arguments arguments) {
    CopulaFormula first = arguments.copula("first");
    CopulaFormula second = arguments.copula("second");
    Coefficient alpha = arguments.coefficient("alpha");
    Coefficient gamma = arguments.coefficient("gamma");
    return gamma.is(1) || alpha.is(0) || alpha.is(1)
        ? Mixture.of(List.of(alpha, Coefficient.of(1 - alpha.value())), List.of(first, second))
        : DiagonalMean.orPlain(new PowerMean(first, second, alpha, gamma));
  }

  /** Returns the member of a closed family to which both operands belong. */
  @Override
  public Optional<Term<? extends Dependence>> simplify(Arguments arguments) {
    if (arguments.dimension() != 2
        || isRefuted(arguments, "first")
        || isRefuted(arguments, "second")) {
      return Optional.empty();
    }
    CopulaFormula first = arguments.copula("first");
    CopulaFormula second = arguments.copula("second");
    double alpha = arguments.number("alpha");
    double gamma = arguments.number("gamma");
    for (CopulaFormula operand : List.of(first, second)) {
      ClosedFamilyMember family = operand.closedFamily().orElse(null);
      if (family != null && family.gamma() == gamma) {
        OptionalDouble a = thetaIn(family, first);
        OptionalDouble b = thetaIn(family, second);
        if (a.isPresent() && b.isPresent()) {
          return Optional.of(family.member().apply(mean(a.getAsDouble(), b.getAsDouble(), alpha)));
        }
      }
    }
    return Optional.empty();
  }

  /** Such an operand must stay in the model, so that the refusal names it. */
  private static boolean isRefuted(Arguments arguments, String operand) {
    return arguments.dependence(operand).validity(2).filter(found -> !found.isValid()).isPresent();
  }

  /** Independence belongs to every closed family. */
  private static OptionalDouble thetaIn(ClosedFamilyMember family, CopulaFormula copula) {
    if (Operands.isIndependence(copula)) {
      return OptionalDouble.of(0);
    }
    return copula.closedFamily().stream()
        .filter(own -> own.gamma() == family.gamma() && own.shape().equals(family.shape()))
        .mapToDouble(ClosedFamilyMember::theta)
        .findFirst();
  }

  /** In decimals and rounded once, so that it reads as a user expects and stays between a and b. */
  private static double mean(double a, double b, double alpha) {
    BigDecimal gap = BigDecimal.valueOf(a).subtract(BigDecimal.valueOf(b));
    return gap.multiply(BigDecimal.valueOf(alpha)).add(BigDecimal.valueOf(b)).doubleValue();
  }
}
