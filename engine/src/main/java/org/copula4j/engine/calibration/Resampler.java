package org.copula4j.engine.calibration;

import com.google.common.primitives.Booleans;
import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.RandomDataGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.copula4j.api.Sample;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.data.ValueKind;
import org.copula4j.kernels.RandomStream;

/** Draws tables like a given one: as many of its observations, with replacement. Thread-safe. */
final class Resampler {
  /** Up to this mean weight, observations are drawn one by one. */
  private static final int LIGHT = 1000;

  private final FitInput table;
  private final PseudoObservations data;

  /** Each value's place among the distinct ones of its column, or NaN; as [column][row]. */
  private final double[][] places;

  private final double[] cumulativeWeights;

  Resampler(FitInput table) {
    this.table = table;
    this.data = table.data();
    this.places = new double[data.dimension()][];
    Arrays.setAll(places, j -> places(data.ranks(j)));
    this.cumulativeWeights = new double[data.size()];
    for (int i = 0; i < cumulativeWeights.length; i++) {
      cumulativeWeights[i] = data.weight(i) + (i == 0 ? 0 : cumulativeWeights[i - 1]);
    }
  }

  private static double[] places(double[] ranks) {
    double[] distinct = Arrays.stream(ranks).sorted().distinct().toArray();
    return Arrays.stream(ranks)
        .map(rank -> Double.isNaN(rank) ? rank : Arrays.binarySearch(distinct, rank))
        .toArray();
  }

  FitInput draw(RandomStream random) {
    PseudoObservations.Builder options =
        PseudoObservations.builder()
            .names(data.names())
            .uniform(!data.isRanked())
            .allowPerfectDependence();
    if (!data.isComplete()) {
      options.keepMissing();
    }
    return table
        .filtered()
        .map(returns -> FitInput.of(returns.resampled(days(random)), options))
        .orElseGet(() -> rows(random, options));
  }

  /** All series take the same days, which keeps their dependence. */
  private int[] days(RandomStream random) {
    int[] days = new int[table.values().size()];
    Arrays.setAll(days, i -> (int) (random.nextUniform() * days.length));
    return days;
  }

  private FitInput rows(RandomStream random, PseudoObservations.Builder options) {
    long[] counts = counts(random);
    List<Integer> rows = new ArrayList<>();
    List<Long> weights = new ArrayList<>();
    for (int i = 0; i < counts.length; i++) {
      int row = i;
      boolean apart =
          IntStream.range(0, data.dimension()).anyMatch(j -> data.kind(row, j) == ValueKind.POINT);
      int copies = (int) (apart ? counts[i] : Math.min(1, counts[i]));
      rows.addAll(Collections.nCopies(copies, row));
      weights.addAll(Collections.nCopies(copies, apart ? 1 : counts[i]));
    }
    if (weights.stream().anyMatch(weight -> weight != 1)) {
      options.weights(Doubles.toArray(weights));
    }
    double[][] values = new double[data.dimension()][];
    double[][] ordered = new double[data.dimension()][];
    for (int j = 0; j < values.length; j++) {
      int column = j;
      values[j] =
          rows.stream()
              .mapToDouble(row -> table.values().get(data.sourceRow(row), column))
              .toArray();
      ordered[j] =
          data.isRanked()
              ? rows.stream().mapToDouble(row -> place(row, column, random)).toArray()
              : values[j];
      options.leftCensored(j, flags(rows, j, ValueKind.LEFT_CENSORED));
      options.rightCensored(j, flags(rows, j, ValueKind.RIGHT_CENSORED));
    }
    return new FitInput(
        Optional.empty(), Sample.ofColumns(values), options.buildFromColumns(ordered));
  }

  /**
   * Copies of a value that had no tie get none: such ties would be an artefact, and bias the
   * copula.
   */
  private double place(int row, int column, RandomStream random) {
    return places[column][row]
        - (data.kind(row, column) == ValueKind.POINT ? random.nextUniform() / 2 : 0);
  }

  private boolean[] flags(List<Integer> rows, int column, ValueKind kind) {
    return Booleans.toArray(rows.stream().map(row -> data.kind(row, column) == kind).toList());
  }

  /** Returns how often each row is drawn. */
  private long[] counts(RandomStream random) {
    long[] counts = new long[data.size()];
    double total = cumulativeWeights[counts.length - 1];
    if (total > (double) LIGHT * counts.length) {
      // Poisson counts differ only in their sum, which then varies by a negligible share.
      RandomDataGenerator poisson = new RandomDataGenerator(new Well19937c(random.nextLong()));
      Arrays.setAll(
          counts,
          i ->
              data.weight(i) < 1e9
                  ? poisson.nextPoisson(data.weight(i))
                  : Math.round(poisson.nextGaussian(data.weight(i), Math.sqrt(data.weight(i)))));
      return counts;
    }
    for (long drawn = 0; drawn < Math.round(total); drawn++) {
      int found = Arrays.binarySearch(cumulativeWeights, random.nextUniform() * total);
      counts[found < 0 ? -found - 1 : found]++;
    }
    return counts;
  }
}
