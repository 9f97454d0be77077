package org.copula4j.engine.model;

import com.google.common.base.Suppliers;
import com.google.common.cache.CacheBuilder;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Estimate;
import org.copula4j.engine.numerics.formula.Program;
import org.copula4j.engine.numerics.formula.Tolerance;
import org.copula4j.spi.CopulaFormula;
import org.copula4j.spi.Real;

/** The cdf and the survival function of a model. */
public final class Probabilities {
  /** An error that only says that a double underflowed. */
  private static final double NEGLIGIBLE = 1e-290;

  private final Model model;
  private final Supplier<Program> cdf;
  private final Supplier<Program> survival;

  /** The cdf by the variables that it takes, and which of them come as 1 - u. */
  private final Map<Object, Program> nearOne =
      CacheBuilder.newBuilder().maximumSize(256).<Object, Program>build().asMap();

  public Probabilities(Model model) {
    this.model = model;
    List<Integer> all = Variables.first(model.dimension());
    this.cdf = Suppliers.memoize(() -> compile(all, /* below= */ true));
    this.survival = Suppliers.memoize(() -> compile(all, /* below= */ false));
  }

  public Estimate cdf(double[] u) {
    return evaluate(u, /* below= */ true);
  }

  public Estimate survival(double[] u) {
    return evaluate(u, /* below= */ false);
  }

  /** Returns the cdf at levels that may be too close to 1 for a double, or have a tail of 0. */
  public Estimate cdf(List<Level> levels) {
    double[] u = levels.stream().mapToDouble(Level::value).toArray();
    List<Integer> kept =
        Variables.first(u.length).stream()
            .filter(i -> !levels.get(i).upper() || levels.get(i).tail() > 0)
            .toList();
    List<Boolean> upper = kept.stream().map(i -> levels.get(i).upper()).toList();
    double bound = Arrays.stream(u).min().orElseThrow();
    Estimate rounded = cdf(u);
    // Rounding a level moves the cdf by no more than it moves the level.
    double moved =
        levels.stream()
            .filter(Level::upper)
            .mapToDouble(level -> Math.min(level.tail(), 0x1p-54))
            .sum();
    if (kept.size() < 2
        || bound == 0
        || moved <= Math.max(1e-13 * rounded.value(), rounded.error())) {
      return rounded;
    }
    Program program = nearOne.computeIfAbsent(List.of(kept, upper), key -> compile(kept, upper));
    double[] tails = kept.stream().mapToDouble(i -> levels.get(i).tail()).toArray();
    Estimate result =
        program.evaluate(tails, Tolerance.relative(Cube.accuracy(tails.length))).get(0);
    return result.error() > rounded.error() + moved
        ? new Estimate(rounded.value(), rounded.error() + moved)
        : new Estimate(Math.min(bound, Cube.probability(result, model, "cdf", u)), result.error());
  }

  private Program compile(List<Integer> variables, List<Boolean> upper) {
    return model.compile(
        upper.size(),
        tails -> {
          List<Real> u =
              IntStream.range(0, tails.size())
                  .mapToObj(i -> upper.get(i) ? tails.get(i).complement() : tails.get(i))
                  .toList();
          return List.of(Variables.margin(model.formula(), variables).cdf(u));
        });
  }

  /**
   * Returns a survival probability, or refuses one that its sum over subsets has lost in rounding.
   */
  public static double sure(Estimate survival) {
    if (survival.error() > Math.max(survival.value(), NEGLIGIBLE)) {
      throw new CopulaException(
          String.format(
              Locale.ROOT,
              "this survival probability is too small for the model's cdf, which is a numerical integral;"
                  + " all that is known is that it lies below %.2g",
              survival.value() + survival.error()));
    }
    return survival.value();
  }

  /** Returns the program of the cdf inside the cube, for bulk work. */
  public Program cdfProgram() {
    return cdf.get();
  }

  private Estimate evaluate(double[] point, boolean below) {
    double[] u = Cube.require(point, model.dimension());
    double certain = below ? 1 : 0;
    if (Arrays.stream(u).anyMatch(x -> x == 1 - certain)) {
      return new Estimate(0, 0);
    }
    List<Integer> kept = Variables.first(u.length).stream().filter(i -> u[i] != certain).toList();
    double[] x = kept.stream().mapToDouble(i -> u[i]).toArray();
    if (x.length < 2) {
      return new Estimate(x.length == 0 ? 1 : below ? x[0] : 1 - x[0], 0);
    }
    Program program = x.length < u.length ? compile(kept, below) : (below ? cdf : survival).get();
    Estimate result = program.evaluate(x, Tolerance.relative(Cube.accuracy(x.length))).get(0);
    double value = Cube.probability(result, model, below ? "cdf" : "survival function", u);
    // Rounding must not make a joint event likelier than one of its parts.
    double bound = Arrays.stream(x).map(each -> below ? each : 1 - each).min().orElseThrow();
    boolean roundedPast = value > bound && value - bound <= result.error() + 1e-12 * bound;
    return new Estimate(roundedPast ? bound : value, result.error());
  }

  private Program compile(List<Integer> variables, boolean below) {
    return model.compile(
        variables.size(),
        u -> {
          CopulaFormula margin = Variables.margin(model.formula(), variables);
          return List.of(
              below
                  ? margin.cdf(u)
                  : Reflected.survival(margin).cdf(u.stream().map(Real::complement).toList()));
        });
  }
}
