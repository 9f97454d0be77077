package org.copula4j.engine.fit.criteria;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.data.ranks.Ties;

/**
 * One variable's cut into strips ((i-1)/r, i/r], and the strip of each row.
 *
 * <p>A group of tied ranks cannot be split, so equal strips would hold unequal numbers whatever the
 * copula. With ties each edge therefore moves to the share of rows below it, and empty strips go.
 * The counts are then those that the values would have given had they not been tied.
 */
public final class Strips {
  /** From 0 to 1. */
  public final double[] edges;

  public final int[] ofRow;

  Strips(PseudoObservations data, int column, int count) {
    double[] x = data.isRanked() ? data.ranks(column) : data.points().column(column);
    ofRow = new int[x.length];
    for (int i = 0; i < x.length; i++) {
      if (data.isRanked()) {
        // Ranks fall on the edges, so they are placed in integer arithmetic.
        ofRow[i] = (int) ((Math.round(2 * x[i]) * count - 1) / (2L * x.length));
      } else {
        int below = (int) (x[i] * count);
        ofRow[i] = x[i] <= (double) below / count ? below - 1 : below;
      }
    }
    edges =
        data.isRanked() && new Ties(x).tiedPairs() > 0
            ? closeUp(ofRow, count)
            : IntStream.rangeClosed(0, count).mapToDouble(i -> (double) i / count).toArray();
  }

  /** Renumbers the strips that hold rows, and returns their edges. */
  private static double[] closeUp(int[] ofRow, int count) {
    int[] sizes = new int[count];
    for (int strip : ofRow) {
      sizes[strip]++;
    }
    int[] numbers = new int[count];
    double[] edges = new double[count + 1];
    int kept = 0;
    for (int strip = 0, below = 0; strip < count; strip++) {
      numbers[strip] = kept;
      below += sizes[strip];
      if (sizes[strip] > 0) {
        edges[++kept] = (double) below / ofRow.length;
      }
    }
    Arrays.setAll(ofRow, row -> numbers[ofRow[row]]);
    return Arrays.copyOf(edges, kept + 1);
  }

  public int count() {
    return edges.length - 1;
  }
}
