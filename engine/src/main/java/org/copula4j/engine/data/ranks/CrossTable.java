package org.copula4j.engine.data.ranks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/**
 * Two columns cut into {@link Strips}, as a contingency table in which a censored row spans several
 * cells. Rows that lack either value are left out. Cells are listed row by row. Immutable.
 */
public final class CrossTable {
  private static final int MOST_ROUNDS = 200;

  /** The cells [top, bottom) x [left, right). */
  private record Block(int top, int bottom, int left, int right) {}

  public final Strips first;
  public final Strips second;

  private final List<Block> blocks = new ArrayList<>();
  private final int[] blockOfRow;
  private final double[] blockWeights;
  private final double total;
  private final double[] areas;

  public CrossTable(
      Steps x, int firstStrips, Steps y, int secondStrips, IntToDoubleFunction weights) {
    first = new Strips(x, firstStrips);
    second = new Strips(y, secondStrips);
    blockOfRow = new int[x.levels.ofRow.length];
    Map<Block, Integer> numbers = new LinkedHashMap<>();
    double[] sums = new double[blockOfRow.length];
    for (int row = 0; row < blockOfRow.length; row++) {
      if (x.levels.ofRow[row] == Levels.NONE || y.levels.ofRow[row] == Levels.NONE) {
        blockOfRow[row] = Levels.NONE;
        continue;
      }
      int[] down = first.span(row);
      int[] across = second.span(row);
      blockOfRow[row] =
          numbers.computeIfAbsent(
              new Block(down[0], down[1], across[0], across[1]), b -> numbers.size());
      sums[blockOfRow[row]] += weights.applyAsDouble(row);
    }
    blocks.addAll(numbers.keySet());
    blockWeights = Arrays.copyOf(sums, blocks.size());
    total = StatUtils.sum(blockWeights);
    double[] u = first.cuts();
    double[] v = second.cuts();
    int columns = second.count();
    areas = new double[first.count() * columns];
    Arrays.setAll(
        areas, c -> (u[c / columns + 1] - u[c / columns]) * (v[c % columns + 1] - v[c % columns]));
  }

  /** Returns the weight of the rows in the table. */
  public double total() {
    return total;
  }

  /** Returns the data's share in each cell, with censored rows shared out by a law of the cells. */
  public double[] completed(double[] law) {
    double[] shares = new double[areas.length];
    for (int b = 0; b < blockWeights.length; b++) {
      double weight = blockWeights[b] / total;
      spread(blocks.get(b), law, (cell, share) -> shares[cell] += weight * share);
    }
    return shares;
  }

  /** Returns the law that {@link #completed} leaves as it is, starting from independence. */
  double[] selfConsistent() {
    double[] law = areas;
    double change = 1;
    for (int round = 0; round < MOST_ROUNDS && change > 1e-7; round++) {
      double[] next = completed(law);
      change = MathArrays.distanceInf(law, next);
      law = next;
    }
    return law;
  }

  /** Returns each row's influence on the mean of a score over the {@link #completed} table. */
  public double[] influence(double[] scores, double[] law) {
    double[] means = new double[blocks.size()];
    for (int b = 0; b < means.length; b++) {
      int block = b;
      spread(blocks.get(b), law, (cell, share) -> means[block] += share * scores[cell]);
    }
    double mean = MathArrays.linearCombination(means, blockWeights) / total;
    return Arrays.stream(blockOfRow)
        .mapToDouble(b -> b == Levels.NONE ? 0 : (means[b] - mean) / total)
        .toArray();
  }

  /** Returns the sum of a law over the first i rows and j columns of cells, as [i][j]. */
  public static double[][] cumulated(double[] law, int columns) {
    double[][] sums = new double[law.length / columns + 1][columns + 1];
    for (int cell = 0; cell < law.length; cell++) {
      int i = cell / columns;
      int j = cell % columns;
      sums[i + 1][j + 1] = law[cell] + sums[i][j + 1] + sums[i + 1][j] - sums[i][j];
    }
    return sums;
  }

  /** Takes one cell's share of a row. */
  interface Part {
    void accept(int cell, double share);
  }

  /** Shares out a row that is in the table. */
  void spread(int row, double[] law, Part part) {
    spread(blocks.get(blockOfRow[row]), law, part);
  }

  private void spread(Block block, double[] law, Part part) {
    double sum = 0;
    for (int pass = 0; pass < 2; pass++) {
      for (int i = block.top; i < block.bottom; i++) {
        for (int j = block.left; j < block.right; j++) {
          int cell = i * second.count() + j;
          // A block that the law rules out is shared out by area.
          double mass = law[cell] + 1e-12 * areas[cell];
          if (pass == 0) {
            sum += mass;
          } else {
            part.accept(cell, mass / sum);
          }
        }
      }
    }
  }
}
