package org.copula4j.engine.describe;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.copula4j.api.Copula;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Estimate;
import org.copula4j.api.Execution;
import org.copula4j.api.Measure;
import org.copula4j.api.Sample;
import org.copula4j.engine.model.ArchimedeanFormula;
import org.copula4j.engine.model.Cube;
import org.copula4j.engine.model.ForwardingFormula;
import org.copula4j.engine.model.Model;
import org.copula4j.engine.model.Probabilities;
import org.copula4j.engine.model.Variables;
import org.copula4j.engine.model.assembly.BuiltCopula;
import org.copula4j.engine.model.assembly.ParameterLine;
import org.copula4j.engine.model.measure.KendallFunction;
import org.copula4j.engine.model.measure.Measures;
import org.copula4j.engine.model.measure.Pairs;
import org.copula4j.engine.model.measure.Symmetries;
import org.copula4j.engine.model.vine.VineFormula;
import org.copula4j.engine.model.vine.VineMeasures;
import org.copula4j.engine.numerics.formula.Program;
import org.copula4j.engine.numerics.formula.Tolerance;
import org.copula4j.spi.Argument;
import org.copula4j.spi.CopulaFormula;
import org.copula4j.spi.Interval;
import org.copula4j.spi.Parameter;

/**
 * The properties of a copula as a whole; single measures are at {@link Copula#measure}. Immutable
 * and thread-safe. Each method computes when it is called, and throws {@link CopulaException} for a
 * property that cannot be determined.
 */
public final class Description {
  private static final int ROWS_OF_A_PAIR = 2048;
  private static final int SIMULATED_ROWS = 100_000;
  private static final int ROWS_OF_AN_INTEGRAL = 400;

  private final BuiltCopula copula;
  private final Model model;
  private final Supplier<Pairs> pairs;

  private Description(BuiltCopula copula) {
    this.copula = copula;
    this.model = copula.model();
    this.pairs = Suppliers.memoize(() -> Pairs.of(copula.model()));
  }

  /** Returns the description of a copula. */
  public static Description of(Copula copula) {
    return new Description(BuiltCopula.of(copula));
  }

  /** Returns a measure of all pairs, on all cores; see {@link #matrix(Measure, Execution)}. */
  public double[][] matrix(Measure measure) {
    return matrix(measure, Execution.parallel());
  }

  /** Returns a measure of all pairs, with 1 on the diagonal. Equal margins are computed once. */
  public double[][] matrix(Measure measure, Execution execution) {
    return pairs.get().matrix(measure, execution);
  }

  /**
   * Returns whether some pairs' measures are estimates with only a few sure digits, as those of a
   * vine's variables that its first tree does not join.
   */
  public boolean hasRoughMeasures() {
    return VineFormula.behind(model.formula()).isPresent();
  }

  /**
   * Returns a measure of two variables with its error, which is 0 unless it is {@linkplain
   * #hasRoughMeasures rough}. {@link Copula#measure} refuses a rough one whose error is above 0.03.
   *
   * @throws CopulaException if a variable is out of range, or the measure cannot be estimated at
   *     all
   */
  public Estimate estimate(Measure measure, int first, int second) {
    Variables.require(first, copula.dimension());
    Variables.require(second, copula.dimension());
    Optional<CopulaFormula> pair =
        VineFormula.behind(model.formula())
            .filter(vine -> first != second)
            .map(vine -> vine.margin(List.of(first, second)));
    return pair.isPresent() && pair.get() instanceof VineFormula apart
        ? VineMeasures.estimate(apart, measure)
        : new Estimate(copula.measure(measure, first, second), 0);
  }

  /** Returns the mean of a measure over all pairs, computed on the calling thread. */
  public double mean(Measure measure) {
    double[][] matrix = matrix(measure, Execution.sequential());
    return IntStream.range(1, matrix.length)
        .mapToObj(i -> Arrays.stream(matrix[i], 0, i))
        .flatMapToDouble(row -> row)
        .average()
        .orElseThrow();
  }

  /**
   * Returns the mean of a measure over the pairs that a vine's first tree joins, which takes no
   * integral over the vine. For any other copula it is the {@link #mean} over all pairs.
   */
  public double meanOverFirstTree(Measure measure) {
    return VineFormula.behind(model.formula())
        .filter(vine -> vine.dimension() == vine.vine().dimension())
        .map(
            vine -> {
              List<Integer> own =
                  Variables.first(vine.dimension()).stream().map(vine::variable).toList();
              return vine.vine().structure().edges().stream()
                      .filter(edge -> edge.tree() == 0 && vine.vine().pair(edge).isPresent())
                      .mapToDouble(
                          edge ->
                              copula.measure(
                                  measure, own.indexOf(edge.first()), own.indexOf(edge.second())))
                      .sum()
                  / (vine.dimension() - 1);
            })
        .orElseGet(() -> mean(measure));
  }

  /**
   * Returns whether {@link #kendallFunction} needs no simulation: for generators, and for pairs
   * that are no integral over a vine.
   */
  public boolean hasExactKendallFunction() {
    return !hasRoughMeasures() && KendallFunction.isComputable(model.formula());
  }

  /**
   * Returns Kendall's function K(t) = P(C(U) &le; t) at levels strictly between 0 and 1. Where it
   * is simulated, the seed is fixed and the error is three standard errors.
   */
  public List<Estimate> kendallFunction(double... levels) {
    double[] t = Cube.requireLevels(levels, "Kendall's function");
    List<Estimate> values =
        hasExactKendallFunction()
            ? Measures.bounded(
                model, "Kendall's function", () -> KendallFunction.at(model.formula(), t))
            : simulateKendallFunction(t);
    List<Estimate> probabilities = new ArrayList<>();
    for (Estimate k : values) {
      if (!(k.error() < 1 && k.value() >= 0 && k.value() <= 1 + k.error() + 1e-12)) {
        throw model.undefined("Kendall function", new double[] {t[probabilities.size()]});
      }
      probabilities.add(new Estimate(Math.min(1, k.value()), k.error()));
    }
    return List.copyOf(probabilities);
  }

  private List<Estimate> simulateKendallFunction(double[] levels) {
    int d = copula.dimension();
    Program cdf = new Probabilities(model).cdfProgram();
    // A pair is plotted, and Sobol points make its curve smooth.
    Sample sample =
        d == 2
            ? copula.simulation(0).quasiRandom().take(ROWS_OF_A_PAIR, Execution.sequential())
            : copula.sample(
                cdf.callsProcedure() ? ROWS_OF_AN_INTEGRAL : SIMULATED_ROWS / Math.max(1, d / 10),
                0);
    int rows = sample.size();
    double[] values =
        cdf.evaluateColumns(
                IntStream.range(0, d).mapToObj(sample::column).toArray(double[][]::new))[0];
    boolean defined = Arrays.stream(values).noneMatch(Double::isNaN);
    List<Estimate> shares = new ArrayList<>();
    for (double level : levels) {
      double share = (double) Arrays.stream(values).filter(c -> c <= level).count() / rows;
      // The added row keeps the error above 0 where no row, or every row, is below the level.
      double error = 3 * Math.sqrt((share * (1 - share) + 1.0 / rows) / rows);
      shares.add(new Estimate(defined ? share : Double.NaN, error));
    }
    return shares;
  }

  /**
   * Returns the cdf at many points of the unit cube, by the SIMD path. Unlike {@link
   * Copula#cdfEstimate}, it does not bound the error.
   */
  public double[] cdf(Sample points) {
    int d = copula.dimension();
    for (int row = 0; row < points.size(); row++) {
      Cube.require(points.row(row), d);
    }
    if (points.size() == 0) {
      return new double[0];
    }
    double[][] columns = IntStream.range(0, d).mapToObj(points::column).toArray(double[][]::new);
    // The program serves the inside of the cube; rows on the boundary are done one by one below.
    for (double[] column : columns) {
      Arrays.setAll(column, row -> Cube.isLevel(column[row]) ? column[row] : 0.5);
    }
    double[] values = new Probabilities(model).cdfProgram().evaluateColumns(columns)[0];
    for (int row = 0; row < values.length; row++) {
      double[] u = points.row(row);
      if (!(values[row] >= 0 && values[row] <= 1) || !Arrays.stream(u).allMatch(Cube::isLevel)) {
        values[row] = copula.cdf(u);
      }
    }
    return values;
  }

  /**
   * Returns the tail concentration at levels strictly between 0 and 1: P(all U &le; t) / t up to t
   * = 1/2, and P(all U &gt; t) / (1 - t) above. For a pair its limits are the tail coefficients.
   */
  public double[] tailConcentration(double... levels) {
    return Arrays.stream(Cube.requireLevels(levels, "the tail concentration"))
        .map(
            t -> {
              double[] diagonal = new double[copula.dimension()];
              Arrays.fill(diagonal, t);
              return t <= 0.5 ? copula.cdf(diagonal) / t : copula.survival(diagonal) / (1 - t);
            })
        .toArray();
  }

  /**
   * Returns the generator phi at levels strictly between 0 and 1. A value beyond the range of a
   * double is infinite.
   *
   * @throws CopulaException if the model is not built as an Archimedean copula
   */
  public double[] generator(double... levels) {
    if (!(ForwardingFormula.unwrap(model.formula()) instanceof ArchimedeanFormula archimedean)) {
      throw new CopulaException(
          model + " is not Archimedean, so it has no generator; its Kendall function is available");
    }
    Program phi = model.compile(1, u -> List.of(archimedean.generator().phi(u.get(0))));
    double[] values = Cube.requireLevels(levels, "a generator");
    for (int i = 0; i < values.length; i++) {
      double[] u = {values[i]};
      values[i] = phi.evaluate(u, Tolerance.relative(1e-12)).get(0).value();
      if (Double.isNaN(values[i])) {
        throw model.undefined("generator", u);
      }
    }
    return values;
  }

  /** Returns whether every order of the variables has the same law, as tested at fixed points. */
  public boolean isExchangeable() {
    return Measures.bounded(model, "the symmetry", () -> Symmetries.isExchangeable(model));
  }

  /** Returns whether the copula equals its survival copula, as tested at fixed points. */
  public boolean isRadiallySymmetric() {
    return Measures.bounded(model, "the symmetry", () -> Symmetries.isRadiallySymmetric(model));
  }

  /**
   * Returns the named intervals that the model's outermost call offers: those of {@link
   * org.copula4j.spi.Definition#ranges}, and for a parameter {@code p} that is {@link
   * Parameter#reportingValidRange marked}, {@code p_valid}, in which the model stays a copula, and
   * {@code rho_over_p}, between the values of Spearman's rho at its ends.
   */
  public Map<String, Interval> ranges() {
    Map<String, Interval> ranges = new LinkedHashMap<>(copula.assembler().ranges(model));
    for (Parameter parameter : model.term().definition().parameters()) {
      if (parameter.reportsValidRange()
          && model.term().arguments().get(parameter.name()) instanceof Argument.Scalar current) {
        ParameterLine line = ParameterLine.through(copula.assembler(), model, parameter);
        Interval valid = line.validRange(current.value());
        ranges.put(parameter.name() + "_valid", valid);
        OptionalDouble one = line.measureAt(valid.lower(), Measure.SPEARMAN_RHO);
        OptionalDouble other = line.measureAt(valid.upper(), Measure.SPEARMAN_RHO);
        if (one.isPresent() && other.isPresent()) {
          double a = one.getAsDouble();
          double b = other.getAsDouble();
          ranges.put(
              "rho_over_" + parameter.name(), Interval.closed(Math.min(a, b), Math.max(a, b)));
        }
      }
    }
    return Collections.unmodifiableMap(ranges);
  }
}
