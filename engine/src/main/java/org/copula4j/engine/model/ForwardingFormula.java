package org.copula4j.engine.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.copula4j.api.Measure;
import org.copula4j.api.Validity;
import org.copula4j.spi.ClosedFamilyMember;
import org.copula4j.spi.CopulaFormula;
import org.copula4j.spi.Noise;
import org.copula4j.spi.Pickands;
import org.copula4j.spi.Real;

/** Passes every call on to another formula, so that a subclass can change a few. */
public abstract class ForwardingFormula implements CopulaFormula {
  private final CopulaFormula delegate;

  protected ForwardingFormula(CopulaFormula delegate) {
    this.delegate = delegate;
  }

  /** Returns the formula under all forwarding layers. */
  public static CopulaFormula unwrap(CopulaFormula formula) {
    return formula instanceof ForwardingFormula layer ? unwrap(layer.delegate) : formula;
  }

  @Override
  public int dimension() {
    return delegate.dimension();
  }

  @Override
  public Real cdf(List<Real> u) {
    return delegate.cdf(u);
  }

  @Override
  public Real partial(List<Real> u, List<Integer> axes) {
    return delegate.partial(u, axes);
  }

  @Override
  public Real logDensity(List<Real> u) {
    return delegate.logDensity(u);
  }

  @Override
  public CopulaFormula margin(List<Integer> variables) {
    return delegate.margin(variables);
  }

  @Override
  public Real conditional(List<Real> given, Real v) {
    return delegate.conditional(given, v);
  }

  @Override
  public Real conditionalQuantile(List<Real> given, Real p) {
    return delegate.conditionalQuantile(given, p);
  }

  @Override
  public List<Real> conditionals(List<Real> u) {
    return delegate.conditionals(u);
  }

  @Override
  public List<Real> conditionalQuantiles(List<Real> given, List<Real> p) {
    return delegate.conditionalQuantiles(given, p);
  }

  @Override
  public Optional<CopulaFormula> reflected(Set<Integer> variables) {
    return delegate.reflected(variables);
  }

  @Override
  public Optional<Validity> validity(int dimension) {
    return delegate.validity(dimension);
  }

  @Override
  public OptionalDouble closedForm(Measure measure) {
    return delegate.closedForm(measure);
  }

  @Override
  public OptionalDouble singularMass(int dimension) {
    return delegate.singularMass(dimension);
  }

  @Override
  public Optional<Real> fastLogDensity(List<Real> u) {
    return delegate.fastLogDensity(u);
  }

  @Override
  public Optional<List<Real>> draw(Noise noise, int dimension) {
    return delegate.draw(noise, dimension);
  }

  @Override
  public Optional<ClosedFamilyMember> closedFamily() {
    return delegate.closedFamily();
  }

  @Override
  public Optional<Pickands> asPickands() {
    return delegate.asPickands();
  }
}
