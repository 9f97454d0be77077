package org.example.frozen.later;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.copula4j.spi.Arguments;
import org.copula4j.spi.Coefficient;
import org.copula4j.spi.CopulaFamily;
import org.copula4j.spi.FamilyEstimator;
import org.copula4j.spi.Interval;
import org.copula4j.spi.MarginFamily;
import org.copula4j.spi.MarginLaw;
import org.copula4j.spi.Observations;
import org.copula4j.spi.Parameter;
import org.copula4j.spi.Pickands;
import org.copula4j.spi.Term;

/** Implements the interfaces that release 1.1 added, by their required methods. */
public final class Services {
  private Services() {}

  /** Tawn's mixed model, which binds late and brings its estimator. */
  public static final class Mixed implements CopulaFamily {
    @Override
    public String name() {
      return "frozen_mixed";
    }

    @Override
    public String description() {
      return "A(t) = 1 - theta t (1 - t)";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(Parameter.number("theta", Interval.closed(0, 1)));
    }

    @Override
    public OptionalInt dimension(Term<?> call) {
      return OptionalInt.of(2);
    }

    @Override
    public boolean bindsLate() {
      return true;
    }

    @Override
    public Pickands create(Arguments arguments) {
      Coefficient theta = arguments.coefficient("theta");
      return t -> t.times(t.complement()).times(theta.in(t)).complement();
    }

    @Override
    public Optional<FamilyEstimator> estimator() {
      return Optional.of((call, data) -> new FamilyEstimator.Result(Term.of(this, theta(data)), 1));
    }

    /** The lesser of -ln U and -ln V has the rate 2 A(1/2) = 2 - theta / 2. */
    private static double theta(Observations data) {
      double count = 0;
      double sum = 0;
      for (int row = 0; row < data.size(); row++) {
        count += data.weight(row);
        sum -= data.weight(row) * Math.log(Math.max(data.upper(row, 0), data.upper(row, 1)));
      }
      return Math.max(0, Math.min(1, 4 - 2 * count / sum));
    }
  }

  /** The margin whose cdf is x^a on [0, 1]. */
  public static final class Ramp implements MarginFamily {
    @Override
    public String name() {
      return "frozen_ramp";
    }

    @Override
    public String description() {
      return "F(x) = x^a";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(Parameter.number("a", Interval.above(0)));
    }

    @Override
    public MarginLaw create(double... values) {
      return new Power(values[0]);
    }
  }

  private record Power(double a) implements MarginLaw {
    @Override
    public double cdf(double x) {
      return Math.pow(Math.max(0, Math.min(1, x)), a);
    }

    @Override
    public double quantile(double p) {
      return Math.pow(p, 1 / a);
    }

    @Override
    public double logDensity(double x) {
      return x > 0 && x <= 1 ? Math.log(a) + (a - 1) * Math.log(x) : Double.NEGATIVE_INFINITY;
    }

    @Override
    public double mean() {
      return a / (a + 1);
    }

    @Override
    public double variance() {
      return a / (a + 2) - mean() * mean();
    }
  }
}
