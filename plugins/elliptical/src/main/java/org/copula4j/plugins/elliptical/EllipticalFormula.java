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
import org.copula4j.spi.Argument;
import org.copula4j.spi.Arguments;
import org.copula4j.spi.Coefficient;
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
  public static CopulaFormula of(EllipticalLaw law, Arguments arguments, String parameter) {
    return new EllipticalFormula(law, correlations(arguments, parameter), arguments.evaluator());
  }

  private static CorrelationMatrix correlations(Arguments arguments, String parameter) {
    int d = arguments.dimension();
    if (arguments.term().arguments().get(parameter) instanceof Argument.Scalar) {
      Coefficient common = arguments.coefficient(parameter);
      // At the ends of its range a common correlation is singular, which takes the general factor.
      if (common.isAbove(-1) && common.isBelow(1) && !common.is(-1.0 / (d - 1))) {
        return new CommonCorrelation(common, d);
      }
    }
    Correlation rho = arguments.correlation(parameter);
    return FullCorrelation.of(rho.dimension(), rho::get);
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
    } else if (law.isNormal()
        && correlations instanceof CommonCorrelation common
        && common.rho().is(0)) {
      return u.stream().reduce(Real::times).orElseThrow();
    } else if (correlations.rank(u.size()) == 1) {
      return cdfOfOneFactor(u);
    }
    Real value =
        u.size() == 2
            ? BivariateLogCdf.cdf(u, scores, law.df(u.get(0)), correlations.get(0, 1, u.get(0)))
            : new MultivariateCdf(law, correlations, evaluator).at(u);
    return value.plus(u.get(0).call(new Gradient(this), u.subList(1, u.size())));
  }

  /** Each variable is the first one or its complement, so the first must lie between two bounds. */
  private Real cdfOfOneFactor(List<Real> u) {
    Real upper = u.get(0);
    Real lower = upper.constant(0);
    for (int j = 1; j < u.size(); j++) {
      if (correlations.get(0, j) > 0) {
        upper = u.get(j).min(upper);
      } else {
        lower = lower.max(u.get(j).complement());
      }
    }
    return upper.minus(lower).max(upper.constant(0));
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
    if (sorted.rank(known) < known) {
      return zero;
    }
    List<Real> innovations = new ArrayList<>(sorted.decorrelate(scores.subList(0, known)));
    Real scale = law.scaleGiven(known, zero.plusProducts(innovations, innovations));
    innovations.addAll(Collections.nCopies(dimension() - known, zero));
    List<Real> means = sorted.correlate(innovations);
    List<Real> rest = new ArrayList<>();
    List<Integer> random = new ArrayList<>();
    Real probability = zero.constant(1);
    for (int j = known; j < dimension(); j++) {
      if (sorted.isDetermined(known, j)) {
        probability = probability.times(step(scores.get(j), means.get(j)));
      } else {
        random.add(j - known);
        rest.add(
            scores
                .get(j)
                .minus(means.get(j))
                .over(scale.times(sorted.deviationGiven(known, j, zero))));
      }
    }
    if (!rest.isEmpty()) {
      EllipticalLaw restLaw = law.given(known);
      probability =
          probability.times(
              new EllipticalFormula(restLaw, sorted.given(known).margin(random), evaluator)
                  .cdf(rest.stream().map(restLaw::cdf).toList(), rest));
    }
    return known == 1
        ? probability
        : law.logDensity(scores.subList(0, known), correlations.margin(axes))
            .exp()
            .times(probability);
  }

  @Override
  public Real logDensity(List<Real> u) {
    return isSingular()
        ? u.get(0).constant(Double.NEGATIVE_INFINITY)
        : law.logDensity(scores(u), correlations);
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
    List<Real> scores = scores(u);
    List<Real> innovations = correlations.decorrelate(scores);
    List<Real> means = isSingular() ? correlations.correlate(innovations) : List.of();
    List<Real> p = new ArrayList<>(List.of(u.get(0)));
    Real form = u.get(0).constant(0);
    for (int k = 1; k < u.size(); k++) {
      form = form.plus(innovations.get(k - 1).pow(2));
      int known = correlations.rank(k);
      p.add(
          isDetermined(k)
              ? step(scores.get(k), means.get(k))
              : law.given(known).cdf(innovations.get(k).over(law.scaleGiven(known, form))));
    }
    return p;
  }

  @Override
  public List<Real> conditionalQuantiles(List<Real> given, List<Real> p) {
    List<Real> u = new ArrayList<>(given.isEmpty() ? p.subList(0, 1) : given);
    List<Real> innovations = new ArrayList<>(correlations.decorrelate(scores(u)));
    Real form = u.get(0).constant(0).plusProducts(innovations, innovations);
    for (int k = u.size(); k < given.size() + p.size(); k++) {
      int known = correlations.rank(k);
      Real next =
          isDetermined(k)
              ? form.constant(0)
              : law.given(known)
                  .quantile(p.get(k - given.size()))
                  .times(law.scaleGiven(known, form));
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
    return Optional.of(new EllipticalFormula(law, correlations.flipped(variables), evaluator));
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
    return OptionalDouble.of(isSingular() ? 1 : 0);
  }

  @Override
  public OptionalDouble closedForm(Measure measure) {
    double rho = correlations.get(0, 1) + 0.0;
    if (Math.abs(rho) == 1) {
      return switch (measure) {
        case KENDALL_TAU, SPEARMAN_RHO, WEAK_LOWER_TAIL, WEAK_UPPER_TAIL -> OptionalDouble.of(rho);
        case LOWER_TAIL, UPPER_TAIL -> OptionalDouble.of(Math.max(0, rho));
        default -> OptionalDouble.empty();
      };
    }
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

          @Override
          public Optional<Student> student() {
            double[][] matrix = new double[dimension()][dimension()];
            for (int i = 0; i < matrix.length; i++) {
              for (int j = 0; j < matrix.length; j++) {
                matrix[i][j] = correlations.get(i, j);
              }
            }
            return Optional.of(new Student(Correlation.of(matrix), law.df()));
          }
        });
  }

  /** The cdf of a determined score. A point that misses it only by rounding counts as on it. */
  private static Real step(Real score, Real determined) {
    Real least = determined.minus(determined.abs().plus(1).times(1e-12));
    return score.ifBelow(least, score.constant(0), score.constant(1));
  }

  private boolean isSingular() {
    return correlations.rank(dimension()) < dimension();
  }

  /** Returns whether a variable is a function of those before it. */
  private boolean isDetermined(int variable) {
    return correlations.rank(variable + 1) == correlations.rank(variable);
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
