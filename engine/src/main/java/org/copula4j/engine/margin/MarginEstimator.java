package org.copula4j.engine.margin;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.model.language.MarginText;

/** Makes a margin from a column of data. Immutable and thread-safe. */
public final class MarginEstimator {
  private static final String EMPIRICAL = "empirical";
  private static final String AUTO = "auto";
  private static final Map<String, List<String>> SIGNATURES = signatures();

  private final Function<ObservedColumn, MarginFit> method;

  private final Supplier<Margin> withoutData;

  private MarginEstimator(
      Function<ObservedColumn, MarginFit> method, Supplier<Margin> withoutData) {
    this.method = method;
    this.withoutData = withoutData;
  }

  /**
   * Reads a margin with unknowns, which are fitted by maximum likelihood.
   *
   * @param text a call such as {@code student(4, ?, ?)}; a family's bare name, for all its
   *     parameters; {@code auto}, for the family with the lowest AIC; {@code empirical}; or {@code
   *     empirical(points=N)}, which keeps at most N evenly spaced order statistics
   * @throws CopulaException pointing at the column of a mistake
   */
  public static MarginEstimator parse(String text) {
    MarginText call = MarginText.parse(text, SIGNATURES);
    return switch (call.name()) {
      case AUTO -> needingData(call, "normal(0, 1)", MarginEstimator::best);
      case EMPIRICAL -> empirical(call);
      default -> parametric(call, MarginFamily.valueOf(call.name().toUpperCase(Locale.ROOT)));
    };
  }

  /**
   * Fits the margin.
   *
   * @throws CopulaException if a value is not finite or lies outside the support, or the likelihood
   *     has no maximum
   */
  public MarginFit fit(double... values) {
    return method.apply(ObservedColumn.of(values));
  }

  /**
   * Fits the margin to one of the columns that pseudo-observations were made of, on the rows that
   * they kept and with their weights, censoring and gaps. An empirical margin is then Kaplan and
   * Meier's estimate.
   *
   * @param values the whole column, as it was given
   */
  public MarginFit fit(double[] values, PseudoObservations data, int column) {
    return method.apply(ObservedColumn.of(values, data, column));
  }

  Margin withoutData() {
    return withoutData.get();
  }

  private static MarginEstimator needingData(
      MarginText call, String example, Function<ObservedColumn, MarginFit> method) {
    return new MarginEstimator(
        method,
        () -> {
          throw call.error(
              "this margin has to be fitted, but there is no data here; fit it first, or give its"
                  + " numbers, as in "
                  + example);
        });
  }

  private static MarginEstimator empirical(MarginText call) {
    double points = call.mentions("points") ? call.number("points") : Integer.MAX_VALUE;
    if (!(points >= 1 && points == Math.rint(points))) {
      throw call.errorAt("points", "points must be a whole number, at least 1");
    }
    Function<ObservedColumn, MarginFit> method =
        column -> {
          double[] x = column.sorted;
          double[] kept = new double[(int) Math.min(points, x.length)];
          Arrays.setAll(kept, i -> x[(int) ((2L * i + 1) * x.length / (2L * kept.length))]);
          return new MarginFit(
              new EmpiricalMargin(kept), 0, OptionalDouble.empty(), column.unplaced());
        };
    if (!call.mentions("values")) {
      return needingData(call, "empirical([1, 2, 5])", method);
    }
    MarginFit given = method.apply(ObservedColumn.of(call.values()));
    return new MarginEstimator(x -> given, given::margin);
  }

  private static MarginEstimator parametric(MarginText call, MarginFamily family) {
    double[] p = new double[family.slots().size()];
    for (int i = 0; i < p.length; i++) {
      MarginFamily.Slot slot = family.slots().get(i);
      p[i] = call.number(slot.name());
      if (call.hasArguments() && !call.mentions(slot.name())) {
        p[i] = slot.byDefault();
        if (Double.isNaN(p[i])) {
          throw call.error(slot.name() + " is missing from " + call.usage());
        }
      } else if (!Double.isNaN(p[i]) && !slot.admits(p[i])) {
        throw call.errorAt(slot.name(), family.refusal(slot, p[i]));
      }
    }
    Function<ObservedColumn, MarginFit> method = x -> estimate(family, p, x);
    return Arrays.stream(p).anyMatch(Double::isNaN)
        ? needingData(call, call.usage(), method)
        : new MarginEstimator(method, () -> family.create(p));
  }

  private static MarginFit estimate(MarginFamily family, double[] p, ObservedColumn column) {
    double[] x = column.spanning();
    int free = (int) Arrays.stream(p).filter(Double::isNaN).count();
    try {
      if (free > 0 && p.length > 1 && x[0] == x[x.length - 1]) {
        throw new CopulaException("all values are equal");
      }
      Margin margin =
          family.create(
              free == 0
                  ? p
                  : column.isPlain() && family.compareTo(MarginFamily.GEV) < 0
                      ? MaximumLikelihood.solve(family, p, x)
                      : CensoredLikelihood.solve(family, p, column));
      return new MarginFit(
          margin, free, OptionalDouble.of(column.logLikelihood(margin, margin::logDensity)), 0);
    } catch (CopulaException e) {
      throw new CopulaException(
          family + " does not fit: " + e.getMessage() + "; try another family, auto or empirical",
          e);
    }
  }

  private static MarginFit best(ObservedColumn x) {
    boolean whole =
        Arrays.stream(x.spanning()).allMatch(v -> v == Math.rint(v) && Math.abs(v) < 1e9);
    MarginFit best = null;
    double lowest = Double.POSITIVE_INFINITY;
    String reason = "no family fits";
    for (MarginFamily family : EnumSet.range(MarginFamily.NORMAL, MarginFamily.POISSON)) {
      double[] unknown = family.slots().stream().mapToDouble(slot -> Double.NaN).toArray();
      try {
        MarginFit fit = estimate(family, unknown, x);
        double aic = whole ? roundedAic(fit, x) : fit.aic().orElseThrow();
        if (aic < lowest) {
          lowest = aic;
          best = fit;
        }
      } catch (CopulaException unsuited) {
        reason = "no family fits; " + unsuited.getMessage();
      }
    }
    if (best == null) {
      throw new CopulaException(reason);
    }
    return best;
  }

  /** A density cannot be compared with a mass, but the chance of rounding to each value can. */
  private static double roundedAic(MarginFit fit, ObservedColumn column) {
    Margin margin = fit.margin();
    double median = column.sorted[column.sorted.length / 2];
    double sum =
        column.logLikelihood(
            margin,
            x -> {
              double outer = x < median ? margin.logCdf(x + 0.5) : margin.logSurvival(x - 0.5);
              double inner = x < median ? margin.logCdf(x - 0.5) : margin.logSurvival(x + 0.5);
              return outer + BuiltInMargin.logComplement(inner - outer);
            });
    return 2.0 * fit.freeParameters() - 2 * sum;
  }

  private static Map<String, List<String>> signatures() {
    Map<String, List<String>> signatures = new LinkedHashMap<>();
    for (MarginFamily family : MarginFamily.values()) {
      signatures.put(
          family.toString(), family.slots().stream().map(MarginFamily.Slot::name).toList());
    }
    signatures.put(EMPIRICAL, List.of("values", "points"));
    signatures.put(AUTO, List.of());
    return signatures;
  }
}
