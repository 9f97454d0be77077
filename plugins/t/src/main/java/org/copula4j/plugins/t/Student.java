package org.copula4j.plugins.t;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.copula4j.api.Measure;
import org.copula4j.plugins.elliptical.CorrelationMatrix;
import org.copula4j.plugins.elliptical.EllipticalLaw;
import org.copula4j.spi.Coefficient;
import org.copula4j.spi.Evaluator;
import org.copula4j.spi.Noise;
import org.copula4j.spi.Procedure;
import org.copula4j.spi.Real;

/** Student's law, which gains a degree of freedom with each variable that is known. */
record Student(Coefficient freedom, int known, Evaluator evaluator) implements EllipticalLaw {
  /** This many margins share a logarithm; more would overflow too often. */
  private static final int MARGINS_PER_LOGARITHM = 5;

  @Override
  public double df() {
    return freedom.value() + known;
  }

  @Override
  public Real df(Real any) {
    return freedom.in(any).plus(known);
  }

  @Override
  public boolean isNormal() {
    return false;
  }

  @Override
  public Real cdf(Real score) {
    return score.studentCdf(df(score));
  }

  @Override
  public Real quantile(Real probability) {
    return probability.studentQuantile(df(probability));
  }

  @Override
  public EllipticalLaw given(int count) {
    return new Student(freedom, known + count, evaluator);
  }

  @Override
  public Real scaleGiven(int count, Real quadraticForm) {
    Real df = df(quadraticForm);
    return quadraticForm.plus(df).over(df.plus(count)).sqrt();
  }

  @Override
  public Real logDensity(List<Real> scores, CorrelationMatrix correlations) {
    int d = scores.size();
    Real df = df(scores.get(0));
    List<Real> margins = new ArrayList<>();
    for (int start = 0; start < d; start += MARGINS_PER_LOGARITHM) {
      // The product of the 1 + x^2 / df, less 1, so that it keeps its digits at large df.
      Real product = scores.get(0).constant(0);
      for (Real x : scores.subList(start, Math.min(d, start + MARGINS_PER_LOGARITHM))) {
        product = product.plus(x.pow(2).over(df).times(product.plus(1)));
      }
      margins.add(product.log1p());
    }
    Real joint = correlations.quadraticForm(scores).over(df).log1p();
    return Real.sum(margins)
        .times(df.plus(1).over(2))
        .plus(df.call(new LogConstant(d), List.of()).minus(correlations.logDeterminant(df).over(2)))
        .minus(joint.times(df.plus(d).over(2)));
  }

  /**
   * Takes df, and gives ln(G(h + d/2) G(h)^(d - 1) / G(h + 1/2)^d) for the gamma function G and h =
   * df / 2.
   */
  private record LogConstant(int d) implements Procedure {
    @Override
    public double apply(double[] arguments) {
      double df = arguments[0];
      double sum = (d % 2 - d) * logHalfStep(df / 2);
      for (int k = d % 2; k < d; k += 2) {
        sum += StrictMath.log1p(k / df);
      }
      return sum;
    }
  }

  /** Returns ln(G(h + 1/2) / (G(h) sqrt(h))), which as a difference would cancel at large h. */
  private static double logHalfStep(double h) {
    double steps = 1;
    for (; h < 24; h++) {
      steps *= h / (h + 0.5) * ((h + 1) / (h + 0.5));
    }
    double r = 1 / (h * h);
    double series =
        1.0 / 8 - r * (1.0 / 192 - r * (1.0 / 640 - r * (17.0 / 14336 - r * 31 / 18432)));
    return StrictMath.log(steps) / 2 - series / h;
  }

  @Override
  public Real logKernel(Real quadraticForm, int dimension) {
    Real df = df(quadraticForm);
    return quadraticForm.over(df).log1p().times(df.plus(dimension).over(-2));
  }

  @Override
  public List<Real> draw(Noise noise, CorrelationMatrix correlations) {
    double df = df();

    Real scale = noise.constant(df / 2).over(noise.gamma(df / 2)).sqrt();
    List<Real> innovations =
        Stream.generate(noise::normal).limit(correlations.dimension()).toList();
    return correlations.correlate(innovations).stream().map(x -> cdf(x.times(scale))).toList();
  }

  @Override
  public OptionalDouble closedForm(Measure measure, double rho) {
    return switch (measure) {
      case LOWER_TAIL, UPPER_TAIL -> {
        double score = -Math.sqrt(df() + 1) * Math.sqrt((1 - rho) / (1 + rho));
        yield OptionalDouble.of(2 * evaluator.compile(given(1)::cdf).at(score));
      }
      case WEAK_LOWER_TAIL, WEAK_UPPER_TAIL -> OptionalDouble.of(1);
      case SPEARMAN_RHO -> rho == 0 ? OptionalDouble.of(0) : OptionalDouble.empty();
      default -> OptionalDouble.empty();
    };
  }
}
