package org.copula4j.plugins.kernel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.copula4j.spi.Observations;

/**
 * Observations sorted into square cells on the scale of normal scores. The cells are centred on the
 * knots of a density, and on a few more beyond. A table over the cells holds a copula's density.
 */
final class Lattice {
  /** How far the cells reach beyond the knots, so that few rows pile up in the outermost. */
  private static final double BORDER = 0.6;

  final int size;
  final int border;
  final double spacing;

  /** The chance of each row or column of cells. */
  final double[] widths;

  final List<Patch> patches = new ArrayList<>();
  final double totalWeight;

  private final Knots edges;

  /** The cells that a value covers, from the first on, with its share in each. */
  static final class Span {
    final int first;
    final double[] shares;

    private Span(int first, double... shares) {
      this.first = first;
      this.shares = shares;
    }
  }

  /** The observations that cover the same cells in the same shares. */
  record Patch(Span rows, Span columns, double weight) {
    boolean isOneCell() {
      return rows.shares.length == 1 && columns.shares.length == 1;
    }

    /** Returns the mean of a table over the patch: of a density, the likelihood. */
    double mean(double[][] table) {
      double sum = 0;
      for (int i = 0; i < rows.shares.length; i++) {
        double[] row = table[rows.first + i];
        for (int j = 0; j < columns.shares.length; j++) {
          sum += rows.shares[i] * columns.shares[j] * row[columns.first + j];
        }
      }
      return sum;
    }

    /** Visits each cell with the chance that an observation lies there, under a density. */
    void share(double[][] density, CellVisitor visitor) {
      double likelihood = mean(density);
      for (int i = rows.first; i < rows.first + rows.shares.length; i++) {
        for (int j = columns.first; j < columns.first + columns.shares.length; j++) {
          double area = rows.shares[i - rows.first] * columns.shares[j - columns.first];
          visitor.visit(i, j, likelihood > 0 ? area * density[i][j] / likelihood : area);
        }
      }
    }
  }

  interface CellVisitor {
    void visit(int row, int column, double chance);
  }

  Lattice(Observations data, int knots) {
    spacing = Knots.spacing(knots);
    border = (int) Math.ceil(BORDER / spacing);
    size = knots + 2 * border;
    edges = new Knots(size + 1, spacing);
    widths = IntStream.range(0, size).mapToDouble(edges::width).toArray();
    Span[] cells = IntStream.range(0, size).mapToObj(k -> new Span(k, 1)).toArray(Span[]::new);
    Map<List<Double>, Span> intervals = new HashMap<>();
    Map<List<Span>, Double> wide = new LinkedHashMap<>();
    double[][] counts = new double[size][size];
    for (int row = 0; row < data.size(); row++) {
      Span first = span(data.lower(row, 0), data.upper(row, 0), cells, intervals);
      Span second = span(data.lower(row, 1), data.upper(row, 1), cells, intervals);
      if (first.shares.length == 1 && second.shares.length == 1) {
        counts[first.first][second.first] += data.weight(row);
      } else {
        wide.merge(List.of(first, second), data.weight(row), Double::sum);
      }
    }
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        if (counts[i][j] > 0) {
          patches.add(new Patch(cells[i], cells[j], counts[i][j]));
        }
      }
    }
    wide.forEach((spans, weight) -> patches.add(new Patch(spans.get(0), spans.get(1), weight)));
    totalWeight = patches.stream().mapToDouble(Patch::weight).sum();
  }

  private Span span(double lower, double upper, Span[] cells, Map<List<Double>, Span> intervals) {
    int first = edges.stretchOf(lower);
    if (upper <= edges.at(first + 1)) {
      return cells[first];
    }
    return intervals.computeIfAbsent(
        List.of(lower, upper),
        ends ->
            new Span(
                first,
                IntStream.rangeClosed(first, edges.stretchOf(upper))
                    .mapToDouble(
                        k ->
                            (Math.min(upper, edges.at(k + 1)) - Math.max(lower, edges.at(k)))
                                / (upper - lower))
                    .toArray()));
  }

  /** Returns the normal score at the centre of a row or column of cells. */
  double score(int k) {
    return (k - (size - 1) / 2.0) * spacing;
  }

  /** Returns the expected number of observations in each cell, under a density. */
  double[][] counts(double[][] density) {
    double[][] counts = new double[size][size];
    for (Patch patch : patches) {
      patch.share(density, (i, j, chance) -> counts[i][j] += patch.weight * chance);
    }
    return counts;
  }

  /** Returns whether every observation's cell is known. */
  boolean isExact() {
    return patches.stream().allMatch(Patch::isOneCell);
  }
}
