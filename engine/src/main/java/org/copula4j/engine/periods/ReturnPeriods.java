package org.copula4j.engine.periods;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.copula4j.api.Copula;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Estimate;
import org.copula4j.engine.joint.JointDistribution;
import org.copula4j.engine.margin.Margin;
import org.copula4j.engine.model.Model;
import org.copula4j.engine.model.Variables;
import org.copula4j.engine.model.assembly.BuiltCopula;
import org.copula4j.engine.model.measure.Measures;
import org.copula4j.spi.Argument;

/**
 * The mean time between events that are at least as severe as a given one, where large values are
 * the severe ones and events are independent. Immutable and thread-safe.
 *
 * <pre>{@code
 * ReturnPeriods periods = ReturnPeriods.of(joint);
 * double years = periods.period(PeriodKind.AND, 900, 14).value();
 * List<Double> design = periods.designEvent(PeriodKind.KENDALL, 100).values();
 * }</pre>
 */
public final class ReturnPeriods {
  /** In events. Beyond it, the curves' probabilities would be lost in rounding. */
  private static final double LONGEST = 1e9;

  private static final int MOST_DESIGNED = 10;

  private final JointDistribution joint;
  private final Chances chances;
  private final double interval;

  private ReturnPeriods(JointDistribution joint, Chances chances, double interval) {
    this.joint = joint;
    this.chances = chances;
    this.interval = interval;
  }

  /**
   * Returns the periods of a distribution, counted in events.
   *
   * @throws CopulaException if a variable is a category
   */
  public static ReturnPeriods of(JointDistribution joint) {
    for (int j = 0; j < joint.dimension(); j++) {
      if (!joint.margins().get(j).labels().isEmpty()) {
        throw new CopulaException(
            "the variable '"
                + joint.names().get(j)
                + "' is a category, which has no large values; leave it out");
      }
    }
    return new ReturnPeriods(joint, new Chances(joint.copula()), 1);
  }

  /**
   * Returns the periods of some of a distribution's variables, numbered from 0.
   *
   * @throws CopulaException if one of them is a category, repeated, or none of the distribution's
   */
  public static ReturnPeriods of(JointDistribution joint, int... variables) {
    Copula copula = joint.copula().margin(variables);
    List<Integer> kept = Ints.asList(variables);
    return of(
        JointDistribution.of(copula, Variables.pick(joint.margins(), kept))
            .withNames(Variables.pick(joint.names(), kept)));
  }

  /**
   * Returns a copy whose periods are in the unit of this mean time between events: 1 for annual
   * maxima, 0.25 for four floods a year.
   *
   * @throws CopulaException unless the time is positive and finite
   */
  public ReturnPeriods withInterval(double time) {
    if (!(time > 0 && time < Double.POSITIVE_INFINITY)) {
      throw new CopulaException(
          "the mean time between events must be positive and finite, but is " + time);
    }
    return new ReturnPeriods(joint, chances, time);
  }

  /** Returns the distribution. */
  public JointDistribution distribution() {
    return joint;
  }

  /**
   * Returns the period of an event, which is infinite if nothing is more severe. Where it is
   * simulated, the error is three standard errors.
   *
   * @param x one value for each variable
   * @throws CopulaException if a value is lacking or NaN, or the event is too rare for its period
   *     to be known at all
   */
  public Estimate period(PeriodKind kind, double... x) {
    Estimate chance = chances.of(kind == PeriodKind.AND, tails(x));
    if (kind == PeriodKind.KENDALL) {
      Estimate any = chance;
      chance = chances.kendall(any.value());
      // The tail of Kendall's function falls at most as the power d.
      chance =
          any.value() == 0
              ? chance
              : new Estimate(
                  chance.value(),
                  chance.error() + x.length * chance.value() * any.error() / any.value());
    }
    if (chance.error() > chance.value() && chance.error() > 1e-290) {
      throw new CopulaException(
          String.format(
              Locale.ROOT,
              "the %s period of %s is too long to be computed; all that is known is that it exceeds %.2g",
              kind,
              Model.abbreviate(Arrays.toString(x)),
              interval / (chance.value() + chance.error())));
    }
    double period = interval / chance.value();
    return new Estimate(
        period, chance.value() == 0 ? 0 : period * (chance.error() / chance.value()));
  }

  /** Returns the period of each of an event's values alone. */
  public List<Double> ownPeriods(double... x) {
    return Arrays.stream(tails(x)).mapToObj(tail -> interval / tail).toList();
  }

  /** Returns the reasons to distrust an event's periods, as clauses; none if all is well. */
  public List<String> warnings(double... x) {
    double[] tails = tails(x);
    return IntStream.range(0, x.length)
        .filter(j -> tails[j] == 0)
        .mapToObj(
            j ->
                atTheEnd(j)
                    + ", so the model never exceeds "
                    + new Argument.Scalar(x[j])
                    + remedy(j))
        .toList();
  }

  private String atTheEnd(int variable) {
    return String.format(
        Locale.ROOT,
        "the margin of '%s' ends at %.6g",
        joint.names().get(variable),
        joint.margins().get(variable).quantile(1));
  }

  private String remedy(int variable) {
    return joint.margins().get(variable).isDiscrete()
        ? "; an empirical margin stops at the data, so fit one with a tail, such as gev"
        : "";
  }

  private double[] tails(double[] x) {
    if (x.length != joint.dimension()) {
      throw new CopulaException(
          "the event has "
              + x.length
              + " values, but the model has "
              + joint.dimension()
              + " variables");
    } else if (Arrays.stream(x).anyMatch(Double::isNaN)) {
      throw new CopulaException("a value of the event is NaN");
    }
    return IntStream.range(0, x.length)
        .mapToDouble(j -> joint.margins().get(j).survival(x[j]))
        .toArray();
  }

  /**
   * Returns the point of greatest joint density among those with a period. For a discrete margin,
   * that is the density of its normal score.
   *
   * @param period in events, or in the unit of {@link #withInterval}
   * @throws CopulaException if the copula has a singular part or over 10 variables, or the period
   *     is not from 1 to 10<sup>9</sup> intervals
   */
  public DesignEvent designEvent(PeriodKind kind, double period) {
    int d = joint.dimension();
    if (d > MOST_DESIGNED) {
      throw new CopulaException(
          "a design event is limited to "
              + MOST_DESIGNED
              + " variables, but the model has "
              + d
              + "; choose some");
    } else if (!hasDesignEvents()) {
      throw new CopulaException(
          Model.abbreviate(joint.copula())
              + " has a singular part, so it has no density and no likeliest event");
    }
    DesignSearch search =
        new DesignSearch(joint, chances, kind == PeriodKind.AND, chanceOnCurve(kind, period));
    double[] tails = search.find();
    List<Double> values = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    for (int j = 0; j < d; j++) {
      Margin margin = joint.margins().get(j);
      values.add(margin.upperQuantile(tails[j]));
      if (margin.isDiscrete() && margin.survival(values.get(j)) == 0) {
        warnings.add(atTheEnd(j) + ", and a design event stops there" + remedy(j));
      }
    }
    if (search.ranToAnEnd()) {
      warnings.add(
          "the density on the "
              + kind
              + " curve rises towards one end, so its design event is extreme in some variables only; choose a point by other criteria");
    }
    return new DesignEvent(
        values, Arrays.stream(tails).mapToObj(tail -> interval / tail).toList(), warnings);
  }

  /** Returns whether the copula has a density, as a {@link #designEvent} needs. */
  public boolean hasDesignEvents() {
    return Measures.hasDensity(BuiltCopula.of(joint.copula()).model());
  }

  /**
   * Returns the probability of exceeding a point of a level curve: in all variables for AND, and
   * else in any.
   */
  double chanceOnCurve(PeriodKind kind, double period) {
    if (!(period > interval && period <= LONGEST * interval)) {
      throw new CopulaException(
          "a period must be longer than the mean time between events, "
              + new Argument.Scalar(interval)
              + ", and at most 1e9 times that, but is "
              + new Argument.Scalar(period));
    }
    return kind == PeriodKind.KENDALL ? chances.kendallLevel(interval / period) : interval / period;
  }

  Chances chances() {
    return chances;
  }

  @Override
  public String toString() {
    return "return periods of " + joint;
  }
}
