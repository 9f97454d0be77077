package org.copula4j.cli.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.copula4j.api.CopulaException;
import org.copula4j.engine.Copulas;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.fit.Fit;
import org.copula4j.engine.gof.GoodnessOfFit;
import org.copula4j.engine.gof.TestKind;
import org.copula4j.engine.gof.TestResult;

/**
 * One test of one of a report's leading models.
 *
 * @param result empty if the test does not apply
 * @param notes what a reader should know, or why there is no result
 */
public record Trial(Fit fit, String columns, Optional<TestResult> result, List<String> notes) {
  static final int MOST_ROWS = 2000;
  static final String ALL_COLUMNS = "all columns";
  private static final double LEVEL = 0.05;

  /** Returns whether there is a result with enough replicates to reject at 5 per cent. */
  boolean isDecisive() {
    return result.filter(test -> LEVEL * (test.replicates().size() + 1) >= 1).isPresent();
  }

  /** Returns the warnings on the test itself; those on the fit come with the ranking. */
  Stream<String> warnings() {
    return result.stream()
        .flatMap(
            test -> {
              List<String> ofFit = test.fit().map(Fit::warnings).orElseGet(fit::warnings);
              return test.warnings().stream().filter(warning -> !ofFit.contains(warning));
            });
  }

  boolean rejects() {
    return result.filter(test -> test.pValue() <= LEVEL).isPresent();
  }

  /** Tests each leading model on the close columns, and on the strongest pair alone. */
  public static List<Trial> all(
      Copulas copulas, Analysis analysis, long seed, UnaryOperator<GoodnessOfFit> options) {
    List<Trial> trials = new ArrayList<>();
    for (List<Integer> columns :
        Stream.of(analysis.closeColumns(), analysis.strongestPair()).distinct().toList()) {
      String name =
          columns.size() == analysis.data().dimension() ? ALL_COLUMNS : analysis.names(columns);
      for (Fit fit : analysis.leaders()) {
        String model = fit.estimator().term().toString();
        boolean fixed = copulas.dimensionOf(model).isPresent();
        if (fixed && !columns.equals(analysis.closeColumns())) {
          continue;
        }
        String on = fixed ? ALL_COLUMNS : name;
        try {
          PseudoObservations data =
              Subsets.ofRows(
                  fixed ? analysis.data() : Subsets.ofColumns(analysis.data(), columns), MOST_ROWS);
          TestResult result =
              options
                  .apply(copulas.goodnessOfFit(TestKind.CVM, fit.estimator().term()))
                  .test(data, seed);
          trials.add(new Trial(fit, on, Optional.of(result), result.notes()));
        } catch (CopulaException e) {
          trials.add(new Trial(fit, on, Optional.empty(), List.of(String.valueOf(e.getMessage()))));
        }
      }
    }
    return trials;
  }
}
