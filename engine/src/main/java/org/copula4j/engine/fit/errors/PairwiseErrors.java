package org.copula4j.engine.fit.errors;

import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.util.MathArrays;
import org.copula4j.api.Execution;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.data.ValueKind;
import org.copula4j.engine.fit.criteria.Criterion;
import org.copula4j.engine.fit.criteria.PairwiseMatrix;
import org.copula4j.engine.fit.unknowns.Edges;
import org.copula4j.engine.fit.unknowns.Pair;
import org.copula4j.engine.fit.unknowns.Problem;
import org.copula4j.engine.numerics.linear.Matrices;
import org.copula4j.engine.numerics.optimise.Optimum;
import org.copula4j.engine.numerics.optimise.Search;
import org.copula4j.engine.numerics.tasks.Tasks;

/**
 * Standard errors after a fit pair by pair. Each correlation has its own pair's equation, and each
 * other parameter the sum of its equations over the pairs. A repair is not allowed for.
 */
record PairwiseErrors(
    Problem problem,
    PseudoObservations data,
    PairwiseMatrix pairwise,
    Equations equations,
    Execution execution) {
  private static final double STEP = 1e-6;

  /** A method's estimating equations. */
  interface Equations {
    Sandwich of(Problem problem, PseudoObservations data, double[] z, int[] axes);
  }

  /**
   * One pair's equations, with the correlation's error taken out of those of the rest.
   *
   * @param alone each row's influence on the correlation while the rest stands still
   * @param following how the correlation moves with each of the rest
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and private to this class.
  private record Reduced(
      double[] alone, double[] following, double[][] slopes, double[][] influence) {}

  double[] at(Optimum optimum) {
    int[] rest =
        Arrays.stream(pairwise.root.otherAxes(problem))
            .filter(i -> Edges.isFree(problem, optimum, i))
            .toArray();
    Problem alone = pairwise.correlationAlone(optimum.z);
    Problem whole = pairwise.wholePair();
    double[][] slopes = new double[rest.length][rest.length];
    double[][] influence = new double[rest.length][data.size()];
    for (Pair pair : rest.length == 0 ? List.<Pair>of() : pairwise.shared) {
      reduce(pair, alone, whole, optimum.z, rest)
          .ifPresent(
              part -> {
                for (int a = 0; a < rest.length; a++) {
                  Matrices.addTo(slopes[a], 1, part.slopes[a]);
                  Matrices.addTo(influence[a], 1, part.influence[a]);
                }
              });
    }
    double[] errors =
        new Sandwich(rest, slopes, influence, data).errors(problem.unknowns, optimum.z);
    double[][] onRest =
        rest.length == 0
            ? influence
            : Matrices.times(
                MatrixUtils.inverse(MatrixUtils.createRealMatrix(slopes)).getData(), influence);
    List<Pair> pairs = Pair.all(data.dimension());
    int[] next = {pairwise.root.slot().value()};
    Tasks.<Double>inOrder(
        execution,
        pairs.size(),
        index ->
            reduce(pairs.get((int) index), alone, whole, optimum.z, rest)
                .map(
                    part -> {
                      for (int a = 0; a < rest.length; a++) {
                        Matrices.addTo(part.alone, part.following[a], onRest[a]);
                      }
                      return Math.sqrt(Sandwich.covariance(part.alone, part.alone, data));
                    })
                .orElse(0.0),
        error -> errors[next[0]++] = error);
    return errors;
  }

  /** Returns nothing for a pair whose correlation is on an edge. */
  private Optional<Reduced> reduce(
      Pair pair, Problem alone, Problem whole, double[] z, int[] rest) {
    Optimum own =
        pairwise.fit(
            alone, pair, new Criterion.Effort(Optional.empty(), Search.TOLERANCE, execution));
    int axis = pairwise.root.slot().axis();
    int count = pairwise.root.slot().count();
    double[] position =
        Doubles.concat(
            Arrays.copyOf(z, axis), own.z, Arrays.copyOfRange(z, axis + count, z.length));
    int[] axes =
        IntStream.concat(
                IntStream.of(axis), Arrays.stream(rest).map(i -> i < axis ? i : i - count + 1))
            .toArray();
    if (!Edges.isFree(alone, own, 0)) {
      return Optional.empty();
    }
    PseudoObservations distinct = pairwise.dataOf(pair);
    Sandwich found = equations.of(whole, distinct, position, axes);
    if (found.axes.length == 0 || found.axes[0] != axis) {
      return Optional.empty();
    }
    int[] rows = rowsIn(distinct, data.columns(List.of(pair.first(), pair.second())));
    double[][] b =
        Arrays.stream(found.influence)
            .map(on -> Arrays.stream(rows).mapToDouble(i -> on[i]).toArray())
            .toArray(double[][]::new);
    double[][] a = found.slopes;
    double stretch =
        (alone.unknowns.values(new double[] {own.z[0] + STEP})[0] - alone.unknowns.values(own.z)[0])
            / STEP;
    Reduced reduced =
        new Reduced(
            MathArrays.scale(stretch / a[0][0], b[0]),
            new double[rest.length],
            new double[rest.length][rest.length],
            new double[rest.length][rows.length]);
    // A pair that says nothing of a parameter, as a 2 x 2 table, has no equation for it.
    for (int e = 1; e < found.axes.length; e++) {
      int r = Ints.indexOf(axes, found.axes[e]) - 1;
      reduced.following[r] = -stretch * a[0][e] / a[0][0];
      Matrices.addTo(reduced.influence[r], 1, b[e]);
      Matrices.addTo(reduced.influence[r], -a[e][0] / a[0][0], b[0]);
      for (int f = 1; f < found.axes.length; f++) {
        reduced.slopes[r][Ints.indexOf(axes, found.axes[f]) - 1] =
            a[e][f] - a[e][0] * a[0][f] / a[0][0];
      }
    }
    return Optional.of(reduced);
  }

  /** Returns, for each row of a pair, the distinct row that stands for it. */
  private static int[] rowsIn(PseudoObservations distinct, PseudoObservations pair) {
    Map<List<Object>, Integer> rows = new HashMap<>();
    IntStream.range(0, distinct.size()).forEach(row -> rows.put(key(distinct, row), row));
    return IntStream.range(0, pair.size())
        .map(row -> Objects.requireNonNull(rows.get(key(pair, row))))
        .toArray();
  }

  private static List<Object> key(PseudoObservations pair, int row) {
    return List.of(
        pair.points().get(row, 0),
        pair.points().get(row, 1),
        mark(pair.kind(row, 0)),
        mark(pair.kind(row, 1)));
  }

  /** Rounding in sums of fractional weights can move a value between tied and not. */
  private static ValueKind mark(ValueKind kind) {
    return kind == ValueKind.TIED ? ValueKind.POINT : kind;
  }
}
