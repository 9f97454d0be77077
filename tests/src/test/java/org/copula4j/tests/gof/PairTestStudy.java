package org.copula4j.tests.gof;

import com.google.common.collect.ImmutableMap;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.copula4j.api.Copula;
import org.copula4j.api.Execution;
import org.copula4j.api.Sample;
import org.copula4j.engine.Copulas;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.gof.Hypothesis;
import org.copula4j.engine.gof.PairTest;

/**
 * Simulates how often the tests of pairs reject. Its main method prints the table of the manual.
 */
public final class PairTestStudy {
  /** The models of the table, some of which satisfy each hypothesis. */
  private static final Map<Hypothesis, List<String>> MODELS =
      ImmutableMap.of(
          Hypothesis.INDEPENDENCE, List.of("independence", "gaussian(0.15)", "t(0, 2)"),
          Hypothesis.EXCHANGEABILITY, List.of("clayton(1)", "gumbel(3)", "flip(clayton(2), [1])"),
          Hypothesis.RADIAL_SYMMETRY, List.of("frank(3)", "t(0.85, 4)", "clayton(1)"),
          Hypothesis.EXTREME_VALUE, List.of("gumbel(1.5)", "gumbel(3)", "frank(4)"));

  /** How the two columns are recorded. */
  enum Ties {
    NONE(0, 0),
    ROUNDED(30, 17),
    ONE_COARSE(5, 0),
    BOTH_COARSE(7, 6);

    private final int firstValues;
    private final int secondValues;

    Ties(int firstValues, int secondValues) {
      this.firstValues = firstValues;
      this.secondValues = secondValues;
    }

    PseudoObservations record(Sample sample) {
      double[][] columns = {sample.column(0), sample.column(1)};
      for (int j = 0; j < 2; j++) {
        double[] u = columns[j];
        int count = j == 0 ? firstValues : secondValues;
        // The power makes the steps uneven.
        Arrays.setAll(u, i -> count == 0 ? u[i] : Math.floor(count * StrictMath.pow(u[i], 1.2)));
      }
      return PseudoObservations.builder().allowPerfectDependence().buildFromColumns(columns);
    }
  }

  private PairTestStudy() {}

  /** Returns the p-values of those samples that could be tested. */
  static double[] pValues(Hypothesis hypothesis, Copula truth, Ties ties, int rows, int samples) {
    return IntStream.range(0, samples)
        .mapToObj(seed -> ties.record(truth.simulation(seed).take(rows, Execution.sequential())))
        .flatMapToDouble(data -> PairTest.of(hypothesis, data, 0, 1).pValue().stream())
        .toArray();
  }

  /** Takes the number of samples for each cell, and then the numbers of rows. */
  public static void main(String[] arguments) {
    Copulas copulas = Copulas.load();
    int samples = Integer.parseInt(arguments[0]);
    MODELS.forEach(
        (hypothesis, models) -> {
          for (String model : models) {
            Copula truth = copulas.parse(model);
            StringBuilder line = new StringBuilder("| " + hypothesis + " | `" + model + "` |");
            for (int k = 1; k < arguments.length; k++) {
              for (Ties ties : Ties.values()) {
                double[] p =
                    pValues(hypothesis, truth, ties, Integer.parseInt(arguments[k]), samples);
                long rejected = Arrays.stream(p).filter(value -> value < 0.05).count();
                line.append(
                    2 * p.length < samples
                        ? " - |"
                        : String.format(Locale.ROOT, " %.1f |", 100.0 * rejected / p.length));
              }
            }
            System.out.println(line);
          }
        });
  }
}
