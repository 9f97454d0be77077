package org.copula4j.engine.model.validity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.copula4j.engine.numerics.formula.Program;
import org.copula4j.engine.numerics.formula.StaticAnalysis;

/** Finds where a formula changes from one branch to another, between the points of a mesh. */
final class Kinks {
  private static final int BISECTIONS = 56;
  private static final int MOST = 512;

  /** In log-odds: far enough from a kink for a double to tell its side. */
  private static final double ASIDE = 0x1p-32;

  private final Optional<Program> switches;

  /** A stretch on which one switch changes its sign. */
  private static final class Crossing {
    final int output;
    double[] negative;
    double[] positive;

    Crossing(int output, double[] negative, double[] positive) {
      this.output = output;
      this.negative = negative;
      this.positive = positive;
    }

    double[] middle() {
      double[] middle = new double[negative.length];
      Arrays.setAll(middle, j -> Odds.midpoint(negative[j], positive[j]));
      return middle;
    }
  }

  Kinks(Program program) {
    this.switches = StaticAnalysis.switches(program);
  }

  /** Returns points on the kinks; an even selection if there are very many. */
  List<double[]> on(Mesh mesh) {
    return switches.map(program -> bisect(program, crossings(program, mesh))).orElse(List.of());
  }

  /** Returns the points just before and just after a point, along each axis in turn. */
  static List<double[]> beside(double[] kink) {
    List<double[]> sides = new ArrayList<>();
    for (int i = 0; i < 2 * kink.length; i++) {
      double[] side = kink.clone();
      side[i / 2] = Odds.shift(kink[i / 2], i % 2 == 0 ? -ASIDE : ASIDE);
      sides.add(side);
    }
    return sides;
  }

  static List<double[]> beside(List<double[]> kinks) {
    return kinks.stream().flatMap(kink -> beside(kink).stream()).toList();
  }

  private static List<Crossing> crossings(Program program, Mesh mesh) {
    double[][] signs = program.evaluateWide(mesh.points);
    List<Crossing> all = new ArrayList<>();
    for (int k = 0; k < signs.length; k++) {
      for (int[] link : mesh.links) {
        if (signs[k][link[0]] * signs[k][link[1]] < 0) {
          int low = signs[k][link[0]] < 0 ? 0 : 1;
          all.add(new Crossing(k, mesh.points.get(link[low]), mesh.points.get(link[1 - low])));
        }
      }
    }
    int kept = Math.min(MOST, all.size());
    return IntStream.range(0, kept)
        .mapToObj(i -> all.get((int) ((long) i * all.size() / kept)))
        .toList();
  }

  private static List<double[]> bisect(Program program, List<Crossing> crossings) {
    for (int round = 0; round < BISECTIONS && !crossings.isEmpty(); round++) {
      List<double[]> middles = crossings.stream().map(Crossing::middle).toList();
      double[][] signs = program.evaluateWide(middles);
      for (int i = 0; i < middles.size(); i++) {
        Crossing crossing = crossings.get(i);
        if (signs[crossing.output][i] < 0) {
          crossing.negative = middles.get(i);
        } else {
          crossing.positive = middles.get(i);
        }
      }
    }
    return crossings.stream().map(Crossing::middle).toList();
  }
}
