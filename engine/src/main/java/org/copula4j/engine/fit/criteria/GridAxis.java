package org.copula4j.engine.fit.criteria;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.data.ranks.Levels;

/**
 * One variable's cut into strips ((i-1)/r, i/r], and the strip of each row.
 *
 * <p>A group of tied ranks cannot be split, so equal strips would hold unequal numbers whatever the
 * copula. With ties each edge therefore moves to the share of rows below it, and empty strips go.
 * The counts are then those that the values would have given had they not been tied.
 */
public final class GridAxis {
  /** From 0 to 1. */
  public final double[] edges;

  public final int[] ofRow;

  GridAxis(PseudoObservations data, int column, int count) {
    double[] x = data.isRanked() ? data.ranks(column) : data.points().column(column);
    ofRow = new int[x.length];
    for (int i = 0; i < x.length; i++) {
      if (data.isRanked()) {
        // Ranks fall on the edges, so they are placed by whole numbers.
        ofRow[i] =
            (int)
                Math.min(count - 1, Math.floor((2 * x[i] * count - 1) / (2 * data.totalWeight())));
      } else {
        int below = (int) (x[i] * count);
        ofRow[i] = x[i] <= (double) below / count ? below - 1 : below;
      }
    }
    edges =
        data.isRanked() && (data.isWeighted() || data.tiedShare(column) > 0)
            ? closeUp(ofRow, count, data)
            : IntStream.rangeClosed(0, count).mapToDouble(i -> (double) i / count).toArray();
  }

  /** Renumbers the strips that hold rows, and returns their edges. */
  private static double[] closeUp(int[] ofRow, int count, PseudoObservations data) {
    double[] sizes = new double[count];
    for (int row = 0; row < ofRow.length; row++) {
      sizes[ofRow[row]] += data.weight(row);
    }
    double total = Levels.runningSums(sizes)[count];
    double below = 0;
    int[] numbers = new int[count];
    double[] edges = new double[count + 1];
    int kept = 0;
    for (int strip = 0; strip < count; strip++) {
      numbers[strip] = kept;
      below += sizes[strip];
      if (sizes[strip] > 0) {
        edges[++kept] = below / total;
      }
    }
    Arrays.setAll(ofRow, row -> numbers[ofRow[row]]);
    return Arrays.copyOf(edges, kept + 1);
  }

  public int count() {
    return edges.length - 1;
  }
}
