package org.copula4j.engine.model;

import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Estimate;
import org.copula4j.api.Execution;
import org.copula4j.api.Sample;
import org.copula4j.engine.numerics.formula.Block;
import org.copula4j.engine.numerics.formula.Budget;
import org.copula4j.engine.numerics.formula.Guard;
import org.copula4j.engine.numerics.formula.Program;
import org.copula4j.engine.numerics.formula.Tolerance;
import org.copula4j.engine.numerics.linear.Matrices;
import org.copula4j.engine.numerics.tasks.Tasks;
import org.copula4j.spi.CopulaFormula;
import org.copula4j.spi.Real;

/** The Rosenblatt transform of a model, and its inverse. */
public final class Rosenblatt {
  /** How far inside the cube a variable is taken to be when it is given as 0 or 1. */
  public static final double INWARD = 0x1p-1000;

  private static final int LONGEST_CHEAP_CHAIN = 4;

  private static final long LONG_CHAIN = 1_000_000;

  private final Model model;
  private final Supplier<Program> forward;
  private final Supplier<Program> inverse;
  private final Supplier<Optional<OwnRosenblatt>> own;

  public Rosenblatt(Model model) {
    this.model = model;
    this.own =
        Suppliers.memoize(
            () ->
                ForwardingFormula.unwrap(model.formula()) instanceof OwnRosenblatt walk
                        && walk.order().isPresent()
                    ? Optional.of(walk)
                    : Optional.empty());
    int d = model.dimension();
    this.forward = Suppliers.memoize(() -> model.compile(d, u -> forward(model.formula(), u)));
    this.inverse =
        Suppliers.memoize(() -> model.compile(d, z -> inverse(model.formula(), List.of(), z)));
  }

  public static List<Real> forward(CopulaFormula copula, List<Real> u) {
    return copula.conditionals(u);
  }

  /** Returns the given first coordinates, followed by one conditional quantile for each z. */
  public static List<Real> inverse(CopulaFormula copula, List<Real> given, List<Real> z) {
    return copula.conditionalQuantiles(given, z);
  }

  /** Returns the variables in the order in which each is conditioned on those before it. */
  public List<Integer> order() {
    return own.get()
        .flatMap(OwnRosenblatt::order)
        .orElseGet(() -> Variables.first(model.dimension()));
  }

  public double[] forward(double[] u) {
    if (own.get().isPresent()) {
      return byOwn(Sample.ofRows(u), /* inverse= */ false, Execution.sequential()).row(0);
    }
    return evaluate(u, forward, x -> forward(model.formula(), x));
  }

  public double[] inverse(double[] z) {
    if (own.get().isPresent()) {
      return byOwn(Sample.ofRows(z), /* inverse= */ true, Execution.sequential()).row(0);
    }
    double[] point = Cube.require(z, model.dimension());
    if (isLongChain(inverse.get()) && Cube.isInterior(point)) {
      double[][] columns =
          Arrays.stream(point).mapToObj(x -> new double[] {x}).toArray(double[][]::new);
      double[] u =
          Arrays.stream(inverse.get().evaluateColumns(columns)).mapToDouble(c -> c[0]).toArray();
      if (Cube.isInterior(u) && leadsBack(forward(u), point)) {
        return u;
      }
    }
    return evaluate(point, inverse, x -> inverse(model.formula(), List.of(), x));
  }

  /** Returns whether error bounds along these equations would take seconds for each row. */
  public static boolean isLongChain(Program inverse) {
    return inverse.solvesEquations() && inverse.work() > LONG_CHAIN;
  }

  /** Returns whether the transform of a solution is close enough to what was to be inverted. */
  public static boolean leadsBack(double[] found, double[] z) {
    return IntStream.range(0, z.length)
        .allMatch(
            k ->
                Math.abs(found[k] - z[k])
                    <= Math.min(1e-9, 1e-6 * Math.min(z[k], 1 - z[k]) + (z[k] < 0.5 ? 0 : 1e-12)));
  }

  public Sample forward(Sample points, Execution execution) {
    if (own.get().isPresent()) {
      return byOwn(points, /* inverse= */ false, execution);
    }
    return new RosenblattRows(forward.get(), this::forward, Optional.empty())
        .apply(points, execution);
  }

  public Sample inverse(Sample points, Execution execution) {
    if (own.get().isPresent()) {
      return byOwn(points, /* inverse= */ true, execution);
    }
    // Error bounds grow along a chain of solved equations, which soon takes hundreds of bits.
    Optional<UnaryOperator<double[]>> undo =
        model.dimension() > LONGEST_CHEAP_CHAIN ? Optional.of(this::forward) : Optional.empty();
    return new RosenblattRows(inverse.get(), this::inverse, undo).apply(points, execution);
  }

  /** Transforms columns inside the cube, for bulk work; NaN where the formula is undefined. */
  public double[][] forwardColumns(double[][] u, Tolerance tolerance) {
    return own.get()
        .map(walk -> walk.transform(u, /* inverse= */ false))
        .orElseGet(() -> Guard.of(forward.get(), tolerance).evaluate(u));
  }

  private Sample byOwn(Sample points, boolean inverse, Execution execution) {
    int d = model.dimension();
    Sample.Builder results = Sample.builder(points.size(), d);
    Tasks.inOrder(
        execution,
        (points.size() + (Block.ROWS - 1L)) / Block.ROWS,
        task -> {
          int first = (int) task * Block.ROWS;
          int rows = Math.min(Block.ROWS, points.size() - first);
          double[][] columns = new double[rows][];
          Arrays.setAll(
              columns,
              row -> inRow(points, first + row, () -> Cube.require(points.row(first + row), d)));
          double[][] found =
              own.get().orElseThrow().transform(Matrices.transpose(columns), inverse);
          for (int j = 0; j < d; j++) {
            for (int row = 0; row < rows; row++) {
              if (Double.isNaN(found[j][row])) {
                throw model.undefined("conditional distribution", columns[row]);
              }
            }
            results.set(j, first, found[j], rows);
          }
          return rows;
        },
        rows -> {});
    return results.build();
  }

  private static double[] inRow(Sample points, int row, Supplier<double[]> work) {
    try {
      return work.get();
    } catch (CopulaException e) {
      throw points.size() == 1
          ? e
          : new CopulaException("row " + (row + 1) + ": " + e.getMessage(), e);
    }
  }

  private double[] evaluate(
      double[] point, Supplier<Program> inside, UnaryOperator<List<Real>> formula) {
    double[] x = Cube.require(point, model.dimension());
    Tolerance tolerance = Tolerance.relative(10 * Cube.accuracy(x.length));
    Budget budget =
        Budget.of(
            () -> "the Rosenblatt transform of " + model + " at this point", "use fewer variables");
    List<Estimate> results =
        Cube.isInterior(x)
            ? inside.get().evaluate(x, tolerance, budget)
            : model
                .compile(1, h -> formula.apply(Cube.inward(x, h.get(0))))
                .evaluate(new double[] {INWARD}, tolerance, budget);
    double[] y = new double[x.length];
    Arrays.setAll(
        y,
        k ->
            x[k] == 0 || x[k] == 1
                ? x[k]
                : Cube.probability(results.get(k), model, "conditional distribution", x));
    return y;
  }
}
