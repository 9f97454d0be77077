package org.copula4j.cli.report;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.copula4j.api.CopulaException;
import org.copula4j.cli.output.RankingTable;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.fit.Fit;
import org.copula4j.engine.fit.Ranking;
import org.copula4j.tables.Table;

/** The data of a report, its ranking, and the choice of models and columns to look at closely. */
public final class Analysis {
  /** The most columns in the heat map, among which the close ones are sought. */
  static final int MOST_COLUMNS = 200;

  private static final int LEADERS = 3;
  private static final int CLOSE_COLUMNS = 5;

  private final Table table;
  private final PseudoObservations all;
  private final Ranking ranking;
  private final RankingTable rows;
  private final double[][] tau;

  /** Takes a table, all its usable rows, and a ranking on some or all of them. */
  public Analysis(Table table, PseudoObservations all, Ranking ranking, boolean modelsWereNamed) {
    this.table = table;
    this.all = all;
    this.ranking = ranking;
    this.rows = new RankingTable(ranking, modelsWereNamed);
    PseudoObservations data = ranking.best().data();
    int d = Math.min(MOST_COLUMNS, data.dimension());
    this.tau = new double[d][d];
    for (int i = 0; i < d; i++) {
      tau[i][i] = 1;
      for (int j = 0; j < i; j++) {
        tau[i][j] = tau(data, j, i);
        tau[j][i] = tau[i][j];
      }
    }
  }

  /**
   * Returns the ranking's warnings. Those on the rows come from all, as thinning hides patterns.
   */
  List<String> warnings() {
    return Stream.concat(
            all.warnings().stream(),
            ranking.warnings().stream().filter(warning -> !data().warnings().contains(warning)))
        .toList();
  }

  /** Returns NaN where gaps leave a column constant beside the other; the heat map has a blank. */
  private static double tau(PseudoObservations data, int first, int second) {
    try {
      return data.tau(first, second);
    } catch (CopulaException e) {
      return Double.NaN;
    }
  }

  private double strength(int first, int second) {
    return Double.isNaN(tau[first][second]) ? 0 : Math.abs(tau[first][second]);
  }

  RankingTable rows() {
    return rows;
  }

  Table table() {
    return table;
  }

  PseudoObservations all() {
    return all;
  }

  /** Returns the rows that were fitted. */
  PseudoObservations data() {
    return ranking.best().data();
  }

  Ranking ranking() {
    return ranking;
  }

  double[][] tau() {
    return tau;
  }

  List<Fit> leaders() {
    return rows.shown().stream().limit(LEADERS).toList();
  }

  /** Returns the two columns with the largest tau, of either sign. */
  List<Integer> strongestPair() {
    List<Integer> best = List.of(0, 1);
    for (int i = 0; i < tau.length; i++) {
      for (int j = i + 1; j < tau.length; j++) {
        if (strength(i, j) > strength(best.get(0), best.get(1))) {
          best = List.of(i, j);
        }
      }
    }
    return best;
  }

  /** Returns the strongest pair and the few columns that depend on it most, in the file's order. */
  List<Integer> closeColumns() {
    List<Integer> pair = strongestPair();
    ToDoubleFunction<Integer> closeness = j -> strength(j, pair.get(0)) + strength(j, pair.get(1));
    return IntStream.range(0, tau.length)
        .boxed()
        .sorted(
            Comparator.comparing((Integer j) -> !pair.contains(j))
                .thenComparing(Comparator.comparingDouble(closeness).reversed()))
        .limit(CLOSE_COLUMNS)
        .sorted()
        .toList();
  }

  String names(List<Integer> columns) {
    return columns.stream().map(all.names()::get).collect(Collectors.joining(", "));
  }
}
