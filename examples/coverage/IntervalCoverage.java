import java.util.List;
import java.util.Locale;
import org.copula4j.api.Execution;
import org.copula4j.api.Sample;
import org.copula4j.engine.Copulas;
import org.copula4j.engine.calibration.Bootstrap;
import org.copula4j.engine.calibration.JointEstimator;
import org.copula4j.engine.joint.JointDistribution;
import org.copula4j.engine.margin.Margin;
import org.copula4j.engine.margin.MarginEstimator;
import org.copula4j.engine.margin.Margins;
import org.copula4j.engine.risk.Portfolio;
import org.copula4j.engine.risk.Risk;
import org.copula4j.engine.volatility.Filter;
import org.copula4j.spi.Interval;

/** Counts how often bootstrap intervals hold the true VaR and shortfall of simulated tables. */
public final class IntervalCoverage {
  private static final int TABLES = 200;
  private static final int REPLICATES = 79;
  private static final Copulas COPULAS = Copulas.load();

  private record Case(Sample table, JointDistribution truth) {}

  public static void main(String[] arguments) {
    System.out.println("margins, rows: VaR, shortfall, and misses on the low side of each");
    count("lognormal", 50, false);
    count("lognormal", 500, false);
    count("empirical", 500, false);
    count("empirical", 2000, false);
    count("normal", 1000, true);
  }

  private static void count(String margin, int rows, boolean garch) {
    JointEstimator plain =
        JointEstimator.of(COPULAS.estimator("gumbel(?)"), MarginEstimator.parse(margin));
    JointEstimator estimator = garch ? plain.filteredBy(Filter.garch()) : plain;
    int[] held = new int[2];
    int[] low = new int[2];
    for (int seed = 1; seed <= TABLES; seed++) {
      Case drawn = garch ? returns(rows, seed) : claims(rows, seed);
      // The truth has the replicates' scenarios, so that the error of simulation cancels.
      long scenarios = -seed;
      double[] truth = figures(drawn.truth(), scenarios);
      Bootstrap bootstrap =
          Bootstrap.of(
              estimator.fit(drawn.table(), List.of("a", "b")),
              joint -> figures(joint, scenarios),
              REPLICATES,
              seed,
              Execution.parallel());
      for (int k = 0; k < 2; k++) {
        Interval interval = bootstrap.interval(k, 0.95);
        held[k] += interval.contains(truth[k]) ? 1 : 0;
        low[k] += interval.upper() < truth[k] ? 1 : 0;
      }
    }
    double percent = 100.0 / TABLES;
    System.out.printf(
        Locale.ROOT,
        "%s%s, %d: %.1f%%, %.1f%%; %.1f%%, %.1f%%%n",
        margin,
        garch ? " after garch" : "",
        rows,
        held[0] * percent,
        held[1] * percent,
        low[0] * percent,
        low[1] * percent);
  }

  private static double[] figures(JointDistribution joint, long seed) {
    Risk risk = Portfolio.of(joint).risks(5000, seed, Execution.sequential(), 0.99).get(0);
    return new double[] {risk.valueAtRisk(), risk.expectedShortfall()};
  }

  private static Case claims(int rows, long seed) {
    JointDistribution truth =
        JointDistribution.of(COPULAS.parse("gumbel(2)"), Margins.lognormal(0, 0.75));
    return new Case(truth.sample(rows, seed), truth);
  }

  private static Case returns(int rows, long seed) {
    JointDistribution residuals =
        JointDistribution.of(COPULAS.parse("gumbel(2)"), Margins.normal(0, 1));
    double[][] columns = residuals.sample(rows, seed).toColumns();
    Margin[] tomorrow = new Margin[columns.length];
    for (int j = 0; j < columns.length; j++) {
      double variance = 1;
      for (int day = 0; day < rows; day++) {
        columns[j][day] *= Math.sqrt(variance);
        variance = 0.05 + 0.1 * columns[j][day] * columns[j][day] + 0.85 * variance;
      }
      tomorrow[j] = Margins.normal(0, Math.sqrt(variance));
    }
    return new Case(Sample.ofColumns(columns), JointDistribution.of(residuals.copula(), tomorrow));
  }
}
