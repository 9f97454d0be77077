package org.copula4j.plugins.comonotone;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.copula4j.api.Measure;
import org.copula4j.api.Validity;
import org.copula4j.spi.CopulaFormula;
import org.copula4j.spi.Noise;
import org.copula4j.spi.Pickands;
import org.copula4j.spi.Real;

record ComonotoneFormula(int dimension) implements CopulaFormula {
  @Override
  public Real cdf(List<Real> u) {
    // A tie goes to the earlier variable, which makes the conditional cdf continuous from the
    // right.
    return u.stream().reduce((least, next) -> next.min(least)).orElseThrow();
  }

  @Override
  public CopulaFormula margin(List<Integer> variables) {
    return new ComonotoneFormula(variables.size());
  }

  @Override
  public Real conditional(List<Real> given, Real v) {
    return v.ifBelow(given.get(0), v.constant(0), v.constant(1));
  }

  @Override
  public Real conditionalQuantile(List<Real> given, Real p) {
    return given.get(0);
  }

  @Override
  public Optional<CopulaFormula> reflected(Set<Integer> variables) {
    return variables.size() == dimension ? Optional.of(this) : Optional.empty();
  }

  @Override
  public Optional<List<Real>> draw(Noise noise, int d) {
    return Optional.of(Collections.nCopies(d, noise.uniform()));
  }

  @Override
  public Optional<Validity> validity(int d) {
    return Optional.of(Validity.proved("it is the law of one uniform variable, repeated"));
  }

  @Override
  public OptionalDouble closedForm(Measure measure) {
    return switch (measure) {
      case KENDALL_TAU, SPEARMAN_RHO, LOWER_TAIL, UPPER_TAIL, WEAK_LOWER_TAIL, WEAK_UPPER_TAIL ->
          OptionalDouble.of(1);
      default -> OptionalDouble.empty();
    };
  }

  @Override
  public OptionalDouble singularMass(int d) {
    return OptionalDouble.of(1);
  }

  @Override
  public Optional<Pickands> asPickands() {
    return Optional.of(t -> t.max(t.complement()));
  }
}
