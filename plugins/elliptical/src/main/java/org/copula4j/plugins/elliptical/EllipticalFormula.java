package org.copula4j.plugins.elliptical;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Measure;
import org.copula4j.api.Validity;
import org.copula4j.spi.CopulaFormula;
import org.copula4j.spi.Correlation;
import org.copula4j.spi.EllipticalForm;
import org.copula4j.spi.Evaluator;
import org.copula4j.spi.Noise;
import org.copula4j.spi.Real;
import org.jspecify.annotations.Nullable;

/**
 * The copula of an elliptical law. It works on scores, the quantiles of the coordinates, and on
 * innovations, the scores with their correlation taken out.
 */
public final class EllipticalFormula implements CopulaFormula {
  private final EllipticalLaw law;
  private final CorrelationMatrix correlations;
  private final Evaluator evaluator;

  private EllipticalFormula(
      EllipticalLaw law, CorrelationMatrix correlations, Evaluator evaluator) {
    this.law = law;
    this.correlations = correlations;
    this.evaluator = evaluator;
  }

  /** Returns the copula, even if {@link #validity} refutes it. */
  public static CopulaFormula of(EllipticalLaw law, Correlation rho, Evaluator evaluator) {
    CorrelationMatrix correlations =
        rho.common().isPresent()
            ? new CommonCorrelation(rho.common().getAsDouble(), rho.dimension())
            : FullCorrelation.of(rho.dimension(), rho::get);
    return new EllipticalFormula(law, correlations, evaluator);
  }

  @Override
  public int dimension() {
    return correlations.dimension();
  }

  @Override
  public Real cdf(List<Real> u) {
    return cdf(u, scores(u));
  }

  private Real cdf(List<Real> u, List<Real> scores) {
    if (u.size() == 1) {
      return u.get(0);
    } else if (!correlations.validity().isValid()) {
      throw new CopulaException(correlations.validity().reason());
    } else if (correlations.equals(new CommonCorrelation(0, u.size()))
        && Double.isInfinite(law.df())) {
      return u.stream().reduce(Real::times).orElseThrow();
    }
    Real value =
        u.size() == 2
            ? new BivariateLogCdf(law.df(), correlations.get(0, 1)).at(u, scores).exp()
            : new MultivariateCdf(law, correlations, evaluator).at(u);
    return value.plus(u.get(0).call(new Gradient(this), u.subList(1, u.size())));
  }

  /** The density of the axes, times the cdf of the rest given them, which is elliptical again. */
  @Override
  public Real partial(List<Real> u, List<Integer> axes) {
    int known = axes.size();
    if (known == 0 || known == dimension()) {
      return known == 0 ? cdf(u) : logDensity(u).exp();
    }
    Set<Integer> order = new LinkedHashSet<>(axes);
    IntStream.range(0, dimension()).forEach(order::add);
    CorrelationMatrix sorted = correlations.margin(List.copyOf(order));
    List<Real> scores = scores(order.stream().map(u::get).toList());

    Real zero = u.get(0).constant(0);
    List<Real> innovations = new ArrayList<>(sorted.decorrelate(scores.subList(0, known)));
    Real scale = law.scaleGiven(known, zero.plusProducts(innovations, innovations));
    innovations.addAll(Collections.nCopies(dimension() - known, zero));
    List<Real> means = sorted.correlate(innovations);
    List<Real> rest = new ArrayList<>();
    for (int j = known; j < dimension(); j++) {
      rest.add(
          scores.get(j).minus(means.get(j)).over(scale.times(sorted.deviationGiven(known, j))));
    }
    EllipticalLaw restLaw = law.given(known);
    Real probability =
        new EllipticalFormula(restLaw, sorted.given(known), evaluator)
            .cdf(rest.stream().map(restLaw::cdf).toList(), rest);
    return known == 1
        ? probability
        : law.logDensity(scores.subList(0, known), correlations.margin(axes))
            .exp()
            .times(probability);
  }

  @Override
  public Real logDensity(List<Real> u) {
    return law.logDensity(scores(u), correlations);
  }

  @Override
  public Optional<Real> fastLogDensity(List<Real> u) {
    return Optional.of(logDensity(u));
  }

  @Override
  public CopulaFormula margin(List<Integer> variables) {
    return new EllipticalFormula(law, correlations.margin(variables), evaluator);
  }

  @Override
  public Real conditional(List<Real> given, Real v) {
    List<Real> point = new ArrayList<>(given);
    point.add(v);
    return conditionals(point).get(given.size());
  }

  @Override
  public Real conditionalQuantile(List<Real> given, Real p) {
    return conditionalQuantiles(given, List.of(p)).get(given.size());
  }

  @Override
  public List<Real> conditionals(List<Real> u) {
    List<Real> innovations = correlations.decorrelate(scores(u));
    List<Real> p = new ArrayList<>(List.of(u.get(0)));
    Real form = u.get(0).constant(0);
    for (int k = 1; k < u.size(); k++) {
      form = form.plus(innovations.get(k - 1).pow(2));
      p.add(law.given(k).cdf(innovations.get(k).over(law.scaleGiven(k, form))));
    }
    return p;
  }

  @Override
  public List<Real> conditionalQuantiles(List<Real> given, List<Real> p) {
    List<Real> u = new ArrayList<>(given.isEmpty() ? p.subList(0, 1) : given);
    List<Real> innovations = new ArrayList<>(correlations.decorrelate(scores(u)));
    Real form = u.get(0).constant(0).plusProducts(innovations, innovations);
    for (int k = u.size(); k < given.size() + p.size(); k++) {
      Real next = law.given(k).quantile(p.get(k - given.size())).times(law.scaleGiven(k, form));
      innovations.add(next);
      form = form.plus(next.pow(2));
    }
    List<Real> scores = correlations.correlate(innovations);
    scores.subList(u.size(), scores.size()).forEach(score -> u.add(law.cdf(score)));
    return u;
  }

  @Override
  public Optional<CopulaFormula> reflected(Set<Integer> variables) {
    if (variables.isEmpty() || variables.size() == dimension()) {
      return Optional.of(this);
    }
    CorrelationMatrix flipped =
        FullCorrelation.of(
            dimension(),
            (i, j) ->
                correlations.get(i, j) * (variables.contains(i) == variables.contains(j) ? 1 : -1));
    return Optional.of(new EllipticalFormula(law, flipped, evaluator));
  }

  @Override
  public Optional<List<Real>> draw(Noise noise, int dimension) {
    return Optional.of(law.draw(noise, correlations));
  }

  @Override
  public Optional<Validity> validity(int dimension) {
    return Optional.of(correlations.validity());
  }

  @Override
  public OptionalDouble singularMass(int dimension) {
    return OptionalDouble.of(0);
  }

  @Override
  public OptionalDouble closedForm(Measure measure) {
    double rho = correlations.get(0, 1) + 0.0;
    return measure == Measure.KENDALL_TAU
        ? OptionalDouble.of(2 * StrictMath.asin(rho) / Math.PI)
        : law.closedForm(measure, rho);
  }

  @Override
  public Optional<EllipticalForm> ellipticalForm() {
    return Optional.of(
        new EllipticalForm() {
          @Override
          public Real score(Real u) {
            return law.quantile(u);
          }

          @Override
          public Real logKernel(Real quadraticForm) {
            return law.logKernel(quadraticForm, dimension());
          }
        });
  }

  private List<Real> scores(List<Real> u) {
    return u.stream().map(law::quantile).toList();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof EllipticalFormula that
        && law.equals(that.law)
        && correlations.equals(that.correlations);
  }

  @Override
  public int hashCode() {
    return 31 * law.hashCode() + correlations.hashCode();
  }
}
