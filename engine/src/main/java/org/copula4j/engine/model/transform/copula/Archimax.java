package org.copula4j.engine.model.transform.copula;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleBinaryOperator;
import org.copula4j.api.Measure;
import org.copula4j.api.Validity;
import org.copula4j.engine.model.InverseGenerator;
import org.copula4j.engine.model.Variables;
import org.copula4j.engine.model.measure.Measures;
import org.copula4j.spi.CopulaFormula;
import org.copula4j.spi.Generator;
import org.copula4j.spi.Pickands;
import org.copula4j.spi.Real;

/**
 * The pair psi(l(phi(u), phi(v))) of Caperaa, Fougeres and Genest.
 *
 * @param archimedean the copula of the generator alone
 * @param psi the inverse of that generator
 * @param extreme the extreme-value copula whose stable tail dependence function is l
 */
record Archimax(CopulaFormula archimedean, InverseGenerator psi, CopulaFormula extreme)
    implements CopulaFormula {
  @Override
  public int dimension() {
    return 2;
  }

  @Override
  public Real cdf(List<Real> u) {
    return partial(u, List.of());
  }

  @Override
  public Real partial(List<Real> u, List<Integer> axes) {
    Pickands a = extreme.asPickands().orElseThrow();
    Generator generator = psi.generator();
    Real x = generator.phi(u.get(0));
    Real y = generator.phi(u.get(1));
    Real level = a.stableTail(x, y);
    Real partial =
        switch (axes.size()) {
          case 0 -> psi.at(level);
          case 1 -> psi.derivative(level, 1).times(a.slope(x, y, axes.get(0)));
          default ->
              psi.derivative(level, 2)
                  .times(a.slope(x, y, 0).times(a.slope(x, y, 1)))
                  .plus(psi.derivative(level, 1).times(a.curvature(x, y)));
        };
    for (int axis : axes) {
      partial = partial.times(u.get(axis).derivative(generator::phi).negate());
    }
    return partial;
  }

  @Override
  public CopulaFormula margin(List<Integer> variables) {
    return new Archimax(archimedean, psi, Variables.margin(extreme, variables));
  }

  @Override
  public Optional<Validity> validity(int dimension) {
    return Optional.of(
        Validity.proved(
            "a convex generator and a Pickands function give a copula (Caperaa, Fougeres and Genest)"));
  }

  /**
   * A share tau of the rows has a uniform level C(U, V), those on the kinks of l among them. The
   * others have the generator's law of levels, with its atoms.
   */
  @Override
  public OptionalDouble singularMass(int dimension) {
    OptionalDouble onKinks = extreme.singularMass(2);
    OptionalDouble onLevels = archimedean.singularMass(2);
    if (onKinks.isEmpty() || onLevels.isEmpty()) {
      return OptionalDouble.empty();
    }
    return onLevels.getAsDouble() == 0
        ? onKinks
        : combined(
            extreme.closedForm(Measure.KENDALL_TAU),
            onLevels,
            (tau, atoms) -> onKinks.getAsDouble() + (1 - tau) * atoms);
  }

  /** The tails are those of the generator, with l(1, 1) = 2 - lambda in the place of 2. */
  @Override
  public OptionalDouble closedForm(Measure measure) {
    return switch (measure) {
      case KENDALL_TAU ->
          combined(
              extreme.closedForm(measure),
              Measures.find(archimedean, measure),
              (ofExtreme, own) -> ofExtreme + (1 - ofExtreme) * own);
      case LOWER_TAIL ->
          combined(
              extreme.closedForm(Measure.UPPER_TAIL),
              archimedean.closedForm(measure),
              (lambda, own) -> StrictMath.pow(own, doublings(lambda)));
      case UPPER_TAIL ->
          combined(
              extreme.closedForm(measure),
              archimedean.closedForm(measure),
              (lambda, own) -> 2 - StrictMath.pow(2 - own, doublings(lambda)));
      default -> OptionalDouble.empty();
    };
  }

  private static double doublings(double lambda) {
    return StrictMath.log(2 - lambda) / StrictMath.log(2);
  }

  private static OptionalDouble combined(
      OptionalDouble a, OptionalDouble b, DoubleBinaryOperator rule) {
    return a.isPresent() && b.isPresent()
        ? OptionalDouble.of(rule.applyAsDouble(a.getAsDouble(), b.getAsDouble()))
        : OptionalDouble.empty();
  }
}
