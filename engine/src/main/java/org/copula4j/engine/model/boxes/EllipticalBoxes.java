package org.copula4j.engine.model.boxes;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.copula4j.api.Estimate;
import org.copula4j.api.Execution;
import org.copula4j.engine.numerics.linear.Matrices;
import org.copula4j.engine.numerics.number.SymmetricLaw;
import org.copula4j.engine.numerics.tasks.Tasks;
import org.copula4j.kernels.Kernels;
import org.copula4j.kernels.RandomStream;
import org.copula4j.spi.CopulaFormula;
import org.copula4j.spi.Correlation;
import org.copula4j.spi.EllipticalForm;

/**
 * Scores boxes under a normal or Student copula of any dimension, by Genz's separation of
 * variables. A row's points come first and are exact. Each interval, the narrowest first, then
 * counts by its chance given the variables before it, and is filled in at quasi-random places. The
 * order and the places depend on the data alone, so the result is smooth in the parameters.
 */
final class EllipticalBoxes {
  /** Independent shifts of the places, whose spread is the error. */
  private static final int REPLICATES = 4;

  private static final int LEAST_PLACES = 8;
  private static final int MOST_PLACES = 1 << 14;

  /** The places of all observations together, for a final score and in a search. */
  private static final double BUDGET = 3e5;

  private static final double SEARCH_BUDGET = 1e4;
  private static final int ROWS_PER_TASK = 64;

  /** A place where the box is less likely than this is taken to add nothing. */
  private static final double NEGLIGIBLE = 1e-280;

  private final Correlation correlation;
  private final double df;

  /** The law of a standardised variable once so many others are known. */
  private final Map<Integer, SymmetricLaw> laws = new ConcurrentHashMap<>();

  private EllipticalBoxes(Correlation correlation, double df) {
    this.correlation = correlation;
    this.df = df;
  }

  static Optional<EllipticalBoxes> of(CopulaFormula formula) {
    return formula
        .ellipticalForm()
        .flatMap(EllipticalForm::student)
        .map(law -> new EllipticalBoxes(law.correlation(), law.df()));
  }

  RowLikelihoods each(Boxes boxes, boolean rough, Execution execution) {
    double[][] from = scores(boxes, boxes::lower);
    double[][] to = scores(boxes, boxes::upper);
    double total = boxes.totalWeight();
    double[] logs = new double[boxes.size()];
    double[] variance = {0};
    Tasks.<Double>inOrder(
        execution,
        (boxes.size() + ROWS_PER_TASK - 1L) / ROWS_PER_TASK,
        task -> {
          double sum = 0;
          Map<List<Integer>, Optional<double[][]>> factors = new HashMap<>();
          for (int row = (int) task * ROWS_PER_TASK,
                  end = Math.min(boxes.size(), row + ROWS_PER_TASK);
              row < end;
              row++) {
            double places =
                (rough ? SEARCH_BUDGET : BUDGET) * boxes.weight(row) / total / REPLICATES;
            List<Integer> order = order(boxes, row);
            Optional<double[][]> factor =
                order.size() < 2 ? Optional.empty() : factors.computeIfAbsent(order, this::factor);
            if (factor.isPresent()) {
              Estimate log =
                  new Row(boxes, row, order, factor.get(), from, to)
                      .log(
                          Integer.highestOneBit(
                              (int) Math.max(LEAST_PLACES, Math.min(MOST_PLACES, places))));
              logs[row] = log.value();
              sum += boxes.weight(row) * log.error() * boxes.weight(row) * log.error();
            } else if (order.size() > 1) {
              logs[row] = Double.NaN;
            }
          }
          return sum;
        },
        part -> variance[0] += part);
    return new RowLikelihoods(logs, Math.sqrt(variance[0]));
  }

  private double[][] scores(Boxes boxes, ToDoubleBiFunction<Integer, Integer> end) {
    double[][] scores = new double[boxes.dimension()][padded(boxes.size())];
    for (int j = 0; j < scores.length; j++) {
      double[] u = new double[scores[j].length];
      for (int row = 0; row < boxes.size(); row++) {
        u[row] = end.applyAsDouble(row, j);
      }
      law(0)
          .quantile(
              Kernels.current(),
              Arrays.stream(u).map(x -> x > 0 && x < 1 ? x : 0.5).toArray(),
              scores[j],
              boxes.size());
      for (int row = 0; row < boxes.size(); row++) {
        scores[j][row] =
            u[row] == 0 || u[row] == 1 ? (u[row] - 0.5) * Double.POSITIVE_INFINITY : scores[j][row];
      }
    }
    return scores;
  }

  private static int padded(int size) {
    return (size + Kernels.LANES - 1) / Kernels.LANES * Kernels.LANES;
  }

  private static List<Integer> order(Boxes boxes, int row) {
    return IntStream.range(0, boxes.dimension())
        .filter(j -> !boxes.isMissing(row, j))
        .boxed()
        // Whole octaves, so that a slight move of the ends leaves the order as it is.
        .sorted(
            Comparator.comparingInt(
                j -> Math.getExponent((boxes.upper(row, j) - boxes.lower(row, j)) * Math.E)))
        .toList();
  }

  private Optional<double[][]> factor(List<Integer> order) {
    return Matrices.cholesky(
        order.stream()
            .map(i -> order.stream().mapToDouble(j -> correlation.get(i, j)).toArray())
            .toArray(double[][]::new));
  }

  private SymmetricLaw law(int known) {
    return Double.isInfinite(df)
        ? SymmetricLaw.NORMAL
        : laws.computeIfAbsent(known, k -> SymmetricLaw.student(df + k));
  }

  /** Returns the factor by which known variables, with this quadratic form, widen the next. */
  private double scale(int known, double form) {
    return Double.isInfinite(df) ? 1 : Math.sqrt((df + form) / (df + known));
  }

  /** One row's variables in their order. */
  private final class Row {
    private final int seed;
    private final double[][] factor;
    private final double[] from;
    private final double[] to;
    private final double[] innovations;
    private int points;
    private double form;
    private double log;

    Row(
        Boxes boxes,
        int row,
        List<Integer> order,
        double[][] factor,
        double[][] lower,
        double[][] upper) {
      this.seed = row;
      this.factor = factor;
      this.from = order.stream().mapToDouble(j -> lower[j][row]).toArray();
      this.to = order.stream().mapToDouble(j -> upper[j][row]).toArray();
      this.innovations = new double[order.size()];
      for (int j : order) {
        if (boxes.isPoint(row, j)) {
          takePoint();
        } else {
          log -= StrictMath.log(boxes.upper(row, j) - boxes.lower(row, j));
        }
      }
    }

    private void takePoint() {
      int k = points++;
      double scale = scale(k, form);
      double innovation = (from[k] - Matrices.dot(factor[k], innovations)) / factor[k][k];
      log +=
          law(k).logDensity(innovation / scale)
              - StrictMath.log(scale * factor[k][k])
              - law(0).logDensity(from[k]);
      innovations[k] = innovation;
      form += innovation * innovation;
    }

    Estimate log(int wanted) {
      int intervals = from.length - points;
      if (intervals == 0) {
        return new Estimate(log, 0);
      }
      int places = intervals == 1 ? Kernels.LANES / REPLICATES : wanted;
      double[] chances = chances(places);
      double[] means = new double[REPLICATES];
      Arrays.setAll(means, r -> StatUtils.mean(chances, r * places, places));
      double mean = StatUtils.mean(means);
      double variance =
          mean > 0 ? StatUtils.variance(MathArrays.scale(1 / mean, means)) / REPLICATES : 0;
      // The logarithm of a noisy mean is too low by half its variance, which adds up over the rows.
      return new Estimate(log + StrictMath.log(mean) + variance / 2, Math.sqrt(variance));
    }

    /** Returns, for each place of each replicate, the product of the intervals' chances. */
    private double[] chances(int places) {
      Kernels kernels = Kernels.current();
      int size = REPLICATES * places;
      RandomStream shifts = RandomStream.of(0, seed);
      double[][] drawn = new double[from.length][];
      double[] chances = new double[size];
      double[] forms = new double[size];
      Arrays.fill(chances, 1);
      Arrays.fill(forms, form);
      double[] means = new double[size];
      double[] scales = new double[size];
      double[] ends = new double[2 * size];
      double[] cdf = new double[2 * size];
      for (int k = points; k < from.length; k++) {
        Arrays.fill(means, Matrices.dot(factor[k], innovations));
        for (int m = points; m < k; m++) {
          Matrices.addTo(means, factor[k][m], drawn[m]);
        }
        for (int i = 0; i < size; i++) {
          double scale = scale(k, forms[i]);
          double a = (from[k] - means[i]) / (scale * factor[k][k]);
          double b = (to[k] - means[i]) / (scale * factor[k][k]);
          // An interval in the upper half is mirrored, since only the lower tail keeps its digits.
          boolean mirrored = a + b > 0;
          scales[i] = mirrored ? -scale : scale;
          ends[i] = mirrored ? -b : a;
          ends[size + i] = mirrored ? -a : b;
        }
        // After mirroring, only the lower ends can be infinite, which the kernels are slow at.
        boolean open = Double.isInfinite(from[k]) || Double.isInfinite(to[k]);
        if (open) {
          Arrays.fill(ends, 0, size, 0);
        }
        law(k).cdf(kernels, ends, cdf, 2 * size);
        for (int i = 0; i < 2 * size; i++) {
          cdf[i] = (open && i < size) || (Double.isNaN(cdf[i]) && ends[i] < 0) ? 0 : cdf[i];
        }
        for (int i = 0; i < size; i++) {
          chances[i] *= cdf[size + i] - cdf[i];
        }
        if (k + 1 < from.length) {
          drawn[k] = new double[size];
          for (int r = 0; r < REPLICATES; r++) {
            double shift = shifts.nextUniform();
            for (int p = 0, i = r * places; p < places; p++, i++) {
              double share = QuasiRandom.place(k - points, p, places, shift);
              ends[i] =
                  Math.max(
                      NEGLIGIBLE,
                      Math.min(
                          1 - 1e-16,
                          cdf[i] + (scales[i] < 0 ? 1 - share : share) * (cdf[size + i] - cdf[i])));
            }
          }
          law(k).quantile(kernels, ends, drawn[k], size);
          for (int i = 0; i < size; i++) {
            drawn[k][i] *= scales[i];
            forms[i] += drawn[k][i] * drawn[k][i];
          }
        }
      }
      return chances;
    }
  }
}
