package org.copula4j.engine.model.transform.copula;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.copula4j.api.Measure;
import org.copula4j.api.Validity;
import org.copula4j.engine.model.Reflected;
import org.copula4j.engine.model.Variables;
import org.copula4j.spi.Coefficient;
import org.copula4j.spi.CopulaFormula;
import org.copula4j.spi.Noise;
import org.copula4j.spi.Real;

/** A weighted mean of copulas: the law of a row that comes from one of them, chosen at random. */
public record Mixture(List<Coefficient> weights, List<CopulaFormula> components)
    implements CopulaFormula {
  /** The logarithm of a share that is too small to count, yet does not underflow. */
  private static final double NEGLIGIBLE = -300;

  /** Only the logarithm of 0 lies below this; the kernels still take it as a constant. */
  private static final double IMPOSSIBLE = -1e290;

  /** Leaves out the components of weight 0. */
  static Mixture of(List<Coefficient> weights, List<CopulaFormula> components) {
    List<Integer> kept =
        Variables.first(weights.size()).stream().filter(i -> weights.get(i).isAbove(0)).toList();
    return new Mixture(Variables.pick(weights, kept), Variables.pick(components, kept));
  }

  @Override
  public int dimension() {
    return components.get(0).dimension();
  }

  @Override
  public Real cdf(List<Real> u) {
    return mean(component -> component.cdf(u));
  }

  @Override
  public Real partial(List<Real> u, List<Integer> axes) {
    return mean(component -> component.partial(u, axes));
  }

  @Override
  public Real logDensity(List<Real> u) {
    List<Real> logs = weightedLogs(component -> component.logDensity(u));
    Real top = logs.stream().reduce(Real::max).orElseThrow();
    Real log = top.plus(Real.sum(shares(logs, top)).log());
    return top.ifBelow(top.constant(IMPOSSIBLE), top, log);
  }

  @Override
  public CopulaFormula margin(List<Integer> variables) {
    return new Mixture(weights, each(component -> Variables.margin(component, variables)));
  }

  /** A component may know its own reflection, which spares it a sum that cancels. */
  @Override
  public Optional<CopulaFormula> reflected(Set<Integer> variables) {
    return components.stream().allMatch(component -> component.reflected(variables).isEmpty())
        ? Optional.empty()
        : Optional.of(new Mixture(weights, each(component -> Reflected.of(component, variables))));
  }

  /** Bayes: each component counts by how likely it makes the given values. */
  @Override
  public Real conditional(List<Real> given, Real v) {
    if (given.size() == 1) {
      return mean(component -> component.conditional(given, v));
    }
    List<Real> logs = weightedLogs(component -> Evidence.log(component, given));
    List<Real> terms = new ArrayList<>();
    for (int i = 0; i < logs.size(); i++) {
      // A component that rules the given values out has no conditional law.
      Real term = logs.get(i).exp().times(components.get(i).conditional(given, v));
      terms.add(logs.get(i).ifBelow(v.constant(IMPOSSIBLE), v.constant(0), term));
    }
    return Real.sum(terms).over(Real.sum(logs.stream().map(Real::exp).toList()));
  }

  @Override
  public Optional<List<Real>> draw(Noise noise, int dimension) {
    Real choice = noise.uniform().times(total());
    List<Real> row = new ArrayList<>();
    double passed = 0;
    for (int i = 0; i < components.size(); i++) {
      Optional<List<Real>> own = components.get(i).draw(noise, dimension);
      if (own.isEmpty()) {
        return own;
      } else if (i == 0) {
        row.addAll(own.get());
      }
      for (int j = 0; j < dimension; j++) {
        row.set(j, choice.ifBelow(noise.constant(passed), row.get(j), own.get().get(j)));
      }
      passed += weights.get(i).value();
    }
    return Optional.of(row);
  }

  @Override
  public Optional<Validity> validity(int dimension) {
    return Optional.of(Validity.proved("a mixture of copulas is a copula"));
  }

  @Override
  public OptionalDouble singularMass(int dimension) {
    return meanIfKnown(each(component -> component.singularMass(dimension)));
  }

  @Override
  public OptionalDouble closedForm(Measure measure) {
    List<OptionalDouble> values = each(component -> component.closedForm(measure));
    OptionalDouble mean = meanIfKnown(values);
    return switch (measure) {
      case SPEARMAN_RHO, LOWER_TAIL, UPPER_TAIL -> mean;
      case WEAK_LOWER_TAIL, WEAK_UPPER_TAIL ->
          mean.isPresent() ? values.stream().mapToDouble(OptionalDouble::getAsDouble).max() : mean;
      default -> components.size() == 1 ? mean : OptionalDouble.empty();
    };
  }

  private OptionalDouble meanIfKnown(List<OptionalDouble> values) {
    return values.stream().allMatch(OptionalDouble::isPresent)
        ? OptionalDouble.of(
            IntStream.range(0, values.size())
                    .mapToDouble(i -> weights.get(i).value() * values.get(i).getAsDouble())
                    .sum()
                / total())
        : OptionalDouble.empty();
  }

  private Real mean(Function<CopulaFormula, Real> formula) {
    List<Real> values = each(formula);
    Real zero = values.get(0).constant(0);
    return zero.plusProducts(exactWeights(zero), values);
  }

  private List<Real> weightedLogs(Function<CopulaFormula, Real> formula) {
    List<Real> logs = each(formula);
    List<Real> exact = exactWeights(logs.get(0));
    return IntStream.range(0, logs.size())
        .mapToObj(i -> logs.get(i).plus(exact.get(i).log()))
        .toList();
  }

  /** Returns each number, given by its logarithm, as a share of the largest. */
  private static List<Real> shares(List<Real> logs, Real top) {
    return logs.stream().map(log -> log.minus(top).max(top.constant(NEGLIGIBLE)).exp()).toList();
  }

  /** As doubles, 0.3 and 0.7 do not quite sum to 1, which would show in the far upper tail. */
  private List<Real> exactWeights(Real any) {
    List<Real> given = weights.stream().map(weight -> weight.in(any)).toList();
    Real total = Real.sum(given);
    return given.stream().map(weight -> weight.over(total)).toList();
  }

  private double total() {
    return weights.stream().mapToDouble(Coefficient::value).sum();
  }

  private <T> List<T> each(Function<CopulaFormula, T> function) {
    return components.stream().map(function).toList();
  }
}
