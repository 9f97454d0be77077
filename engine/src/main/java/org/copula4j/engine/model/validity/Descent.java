package org.copula4j.engine.model.validity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** One pattern search for the lowest score near a point, in ever smaller steps. */
final class Descent {
  private static final int SCATTERED_MOVES = 24;

  /** A score this far below 0 is either a violation or noise; going on would not tell which. */
  private static final double CLEARLY_NEGATIVE = -1e-3;

  /** A minimum is given up once the scores around it differ by less than this share of it. */
  private static final double FLAT = 0.2;

  private final List<double[]> moves;
  private final double[] reach;
  private final double narrowing;
  private double[] centre;
  private double score = Double.POSITIVE_INFINITY;
  private double spread = Double.POSITIVE_INFINITY;

  Descent(double[] start, Mesh mesh) {
    this.centre = start;
    this.moves = moves(start.length);
    this.reach = Arrays.stream(start).map(mesh::reach).toArray();
    this.narrowing = start.length == 1 ? 0.25 : start.length == 2 ? 0.45 : 0.75;
  }

  double[] centre() {
    return centre;
  }

  double score() {
    return score;
  }

  /** Returns whether smaller steps might still take the score below 0. */
  boolean isPromising() {
    return score > CLEARLY_NEGATIVE && spread > FLAT * Math.abs(score);
  }

  /** Returns the points to try next; the first is the centre. */
  List<double[]> trials() {
    List<double[]> trials = new ArrayList<>();
    for (double[] move : moves) {
      double[] point = new double[centre.length];
      Arrays.setAll(
          point, j -> move[j] == 0 ? centre[j] : Odds.shift(centre[j], move[j] * reach[j]));
      trials.add(point);
    }
    return trials;
  }

  void advance(List<double[]> trials, double[] scores) {
    score = scores[0];
    double highest = score;
    for (int i = 1; i < scores.length; i++) {
      highest = Math.max(highest, scores[i]);
      if (scores[i] < score) {
        score = scores[i];
        centre = trials.get(i);
      }
    }
    spread = highest - score;
    Arrays.setAll(reach, j -> reach[j] * narrowing);
  }

  private static List<double[]> moves(int dimension) {
    List<double[]> moves = new ArrayList<>();
    moves.add(new double[dimension]);
    Random random = new Random(dimension);
    for (int i = 0; i < (dimension == 1 ? 9 : dimension == 2 ? 25 : SCATTERED_MOVES); i++) {
      double[] move =
          switch (dimension) {
            case 1 -> new double[] {i / 4.0 - 1};
            case 2 -> new double[] {Math.floorDiv(i, 5) / 2.0 - 1, i % 5 / 2.0 - 1};
            default ->
                IntStream.range(0, dimension).mapToDouble(j -> random.nextInt(3) - 1).toArray();
          };
      if (Arrays.stream(move).anyMatch(step -> step != 0)) {
        moves.add(move);
      }
    }
    return moves;
  }
}
