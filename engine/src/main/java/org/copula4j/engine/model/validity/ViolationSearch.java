package org.copula4j.engine.model.validity;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.copula4j.engine.numerics.formula.Kinks;
import org.copula4j.engine.numerics.number.Wide;

/**
 * Looks for a violation of a condition: over a mesh in doubles, then around its lowest local
 * minima. Only error bounds decide. Not thread-safe.
 */
final class ViolationSearch {
  /**
   * Suspects farthest from the boundary come first; the rest are mixed, in case these are noise.
   */
  private static final int LEADING_SUSPECTS = 4;

  /** Minima beyond this distance from the boundary get seeds of their own. */
  private static final double INSIDE = 1e-3;

  private static final int ZOOMS_ALONG_KINKS = 4;

  /** The binary exponents of coordinates that no double can hold. */
  private static final double[] DEPTHS = {-0x1p12, -0x1p16, -0x1p24, -0x1p36};

  private static final double[] PARTNERS = {1e-9, 0.3, 1 - 1e-9};

  private final Effort effort;
  private int visited;

  ViolationSearch(Effort effort) {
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

  /**
   * Tries points on the kinks of a square's mesh, then follows the kinks to their lowest scores.
   */
  Optional<Violation> alongKinks(
      Condition condition, Kinks kinks, Mesh mesh, List<double[]> points) {
    double[] scores = scores(condition, points);
    return examine(condition, points, scores)
        .or(
            () ->
                seeds(condition, mesh.linking(points), scores).stream()
                    .filter(seed -> Odds.margin(seed) >= INSIDE)
                    .flatMap(seed -> follow(condition, kinks, mesh, seed).stream())
                    .findFirst());
  }

  private Optional<Violation> follow(Condition condition, Kinks kinks, Mesh mesh, double[] seed) {
    double[] centre = seed;
    for (int zoom = 0; zoom < ZOOMS_ALONG_KINKS; zoom++) {
      List<double[]> points = mesh.patch(centre, Math.scalb(1.0, -2 * zoom)).pointsOn(kinks);
      double[] scores = scores(condition, points);
      Optional<Violation> found = examine(condition, points, scores);
      if (found.isPresent() || points.isEmpty()) {
        return found;
      }
      centre = points.get(Doubles.indexOf(scores, Doubles.min(scores)));
    }
    return Optional.empty();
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
        .toList();
  }

  /** A pattern search from all seeds at once. It pays for error bounds only at its end. */
  private Optional<Violation> descend(Condition condition, Mesh mesh, List<double[]> centres) {
    List<Descent> all = centres.stream().map(centre -> new Descent(centre, mesh)).toList();
    List<Descent> moving = all;
    for (int round = 0; round < effort.rounds && !moving.isEmpty(); round++) {
      List<double[]> trials =
          moving.stream().flatMap(descent -> descent.trials().stream()).toList();
      double[] scores = scores(condition, trials);
      int each = trials.size() / moving.size();
      for (int i = 0; i < moving.size(); i++) {
        moving
            .get(i)
            .advance(
                trials.subList(i * each, (i + 1) * each),
                Arrays.copyOfRange(scores, i * each, (i + 1) * each));
      }
      moving = moving.stream().filter(Descent::isPromising).toList();
    }
    return examine(
        condition,
        all.stream().map(Descent::centre).toList(),
        all.stream().mapToDouble(Descent::score).toArray());
  }
}
