package org.copula4j.engine.validity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.copula4j.engine.number.Wide;

/**
 * Looks for a violation of a condition: over a mesh in doubles, then around its lowest local
 * minima. Only error bounds decide. Not thread-safe.
 */
final class Hunt {
  /**
   * Suspects farthest from the boundary come first; the rest are mixed, in case these are noise.
   */
  private static final int LEADING_SUSPECTS = 4;

  /** Minima beyond this distance from the boundary get seeds of their own. */
  private static final double INSIDE = 1e-3;

  private static final int SCATTERED_MOVES = 24;

  /** The binary exponents of coordinates that no double can hold. */
  private static final double[] DEPTHS = {-0x1p12, -0x1p16, -0x1p24, -0x1p36};

  private static final double[] PARTNERS = {1e-9, 0.3, 1 - 1e-9};

  private final Effort effort;
  private int visited;

  Hunt(Effort effort) {
    this.effort = effort;
  }

  /** Returns how many points all searches so far have evaluated. */
  int visited() {
    return visited;
  }

  Optional<Violation> over(Condition condition, List<double[]> points) {
    return examine(condition, points, scores(condition, points));
  }

  Optional<Violation> overAndAround(Condition condition, Mesh mesh) {
    double[] scores = scores(condition, mesh.points);
    return examine(condition, mesh.points, scores)
        .or(() -> descend(condition, mesh, seeds(condition, mesh, scores)));
  }

  /** Tries points of the line or the square that are nearer to 0 than any double. */
  Optional<Violation> beyondDoubles(Condition condition, int dimension) {
    List<Wide[]> points = new ArrayList<>();
    for (double depth : DEPTHS) {
      Wide tiny = Wide.scaled(1, depth);
      points.add(dimension == 1 ? new Wide[] {tiny} : new Wide[] {tiny, tiny.times(0.7)});
      for (int i = 0; dimension == 2 && i < PARTNERS.length; i++) {
        points.add(new Wide[] {tiny, Wide.valueOf(PARTNERS[i])});
        points.add(new Wide[] {Wide.valueOf(PARTNERS[i]), tiny});
      }
    }
    visited += points.size();
    return first(condition, points.stream());
  }

  private double[] scores(Condition condition, List<double[]> points) {
    visited += points.size();
    return condition.scores(points);
  }

  private Optional<Violation> examine(Condition condition, List<double[]> points, double[] scores) {
    List<double[]> suspects = new ArrayList<>();
    for (int i = 0; i < scores.length; i++) {
      if (condition.isSuspect(scores[i])) {
        suspects.add(points.get(i));
      }
    }
    suspects.sort(Comparator.comparingDouble(Odds::margin).reversed());
    int leading = Math.min(LEADING_SUSPECTS, suspects.size());
    Collections.shuffle(suspects.subList(leading, suspects.size()), new Random(0));
    return first(condition, suspects.stream().limit(effort.suspects).map(BoundedEvaluator::widen));
  }

  private static Optional<Violation> first(Condition condition, Stream<Wide[]> points) {
    return points.flatMap(point -> Violation.at(condition, point).stream()).findFirst();
  }

  private List<double[]> seeds(Condition condition, Mesh mesh, double[] scores) {
    BitSet passed = new BitSet();
    for (int[] link : mesh.links) {
      passed.set(scores[link[0]] <= scores[link[1]] ? link[1] : link[0]);
    }
    List<double[]> minima =
        IntStream.range(0, scores.length)
            .filter(i -> !passed.get(i) && Double.isFinite(scores[i]))
            .filter(i -> !condition.isSuspect(scores[i]))
            .boxed()
            .sorted(Comparator.comparingDouble(i -> scores[i]))
            .map(mesh.points::get)
            .toList();
    return Stream.concat(
            minima.stream().filter(u -> Odds.margin(u) >= INSIDE).limit(effort.seeds / 2),
            minima.stream().filter(u -> Odds.margin(u) < INSIDE).limit(effort.seeds / 2))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  /** A pattern search from all seeds at once. It pays for error bounds only at its end. */
  private Optional<Violation> descend(Condition condition, Mesh mesh, List<double[]> centres) {
    if (centres.isEmpty()) {
      return Optional.empty();
    }
    List<double[]> moves = moves(centres.get(0).length);
    List<double[]> reaches =
        centres.stream().map(u -> Arrays.stream(u).map(mesh::reach).toArray()).toList();
    double[] lowest = new double[centres.size()];
    double share = 1;
    for (int round = 0; round < effort.rounds; round++) {
      List<double[]> trials = new ArrayList<>();
      for (int i = 0; i < centres.size(); i++) {
        for (double[] move : moves) {
          trials.add(moved(centres.get(i), move, reaches.get(i), share));
        }
      }
      double[] scores = scores(condition, trials);
      for (int i = 0; i < trials.size(); i++) {
        int seed = i / moves.size();
        if (i % moves.size() == 0 || scores[i] < lowest[seed]) {
          lowest[seed] = scores[i];
          centres.set(seed, trials.get(i));
        }
      }
      share *= centres.get(0).length == 1 ? 0.25 : centres.get(0).length == 2 ? 0.45 : 0.75;
    }
    return examine(condition, centres, lowest);
  }

  private static double[] moved(double[] centre, double[] move, double[] reach, double share) {
    double[] point = centre.clone();
    for (int j = 0; j < point.length; j++) {
      if (move[j] != 0) {
        point[j] = Odds.shift(centre[j], move[j] * reach[j] * share);
      }
    }
    return point;
  }

  /** The first move stays put. */
  private static List<double[]> moves(int dimension) {
    List<double[]> moves = new ArrayList<>();
    moves.add(new double[dimension]);
    if (dimension == 1) {
      IntStream.rangeClosed(-4, 4)
          .filter(i -> i != 0)
          .forEach(i -> moves.add(new double[] {i / 4.0}));
    } else if (dimension == 2) {
      IntStream.range(0, 25)
          .filter(i -> i != 12)
          .forEach(i -> moves.add(new double[] {Math.floorDiv(i, 5) / 2.0 - 1, i % 5 / 2.0 - 1}));
    } else {
      Random random = new Random(dimension);
      for (int i = 0; i < SCATTERED_MOVES; i++) {
        moves.add(IntStream.range(0, dimension).mapToDouble(j -> random.nextInt(3) - 1).toArray());
      }
    }
    return moves;
  }
}
