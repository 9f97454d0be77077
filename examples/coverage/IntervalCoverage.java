import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.copula4j.api.Execution;
import org.copula4j.api.Sample;
import org.copula4j.engine.Copulas;
import org.copula4j.engine.calibration.Bootstrap;
import org.copula4j.engine.calibration.JointEstimator;
import org.copula4j.engine.joint.JointDistribution;
import org.copula4j.engine.margin.Margin;
import org.copula4j.engine.margin.MarginEstimator;
import org.copula4j.engine.margin.Margins;
import org.copula4j.engine.periods.PeriodKind;
import org.copula4j.engine.periods.ReturnPeriods;
import org.copula4j.engine.risk.Portfolio;
import org.copula4j.engine.risk.Risk;
import org.copula4j.engine.volatility.Filter;
import org.copula4j.spi.Interval;

/** Counts how often bootstrap intervals hold the true figures of simulated tables. */
public final class IntervalCoverage {
  private static final int TABLES = 200;
  private static final int REPLICATES = 79;
  private static final Copulas COPULAS = Copulas.load();

  private record Case(Sample table, JointDistribution truth) {}

  private enum Field {
    CLAIMS,
    RETURNS,
    FLOODS
  }

  public static void main(String[] arguments) {
    System.out.println("margins, rows: VaR, shortfall; misses on the low side of each");
    count("lognormal", 50, Field.CLAIMS);
    count("lognormal", 500, Field.CLAIMS);
    count("empirical", 500, Field.CLAIMS);
    count("empirical", 2000, Field.CLAIMS);
    count("normal", 1000, Field.RETURNS);
    System.out.println("margins, rows: AND period, design peak; misses on the low side of each");
    count("gev", 60, Field.FLOODS);
  }

  private static void count(String margin, int rows, Field field) {
    boolean garch = field == Field.RETURNS;
    JointEstimator plain =
        JointEstimator.of(COPULAS.estimator("gumbel(?)"), MarginEstimator.parse(margin));
    JointEstimator estimator = garch ? plain.filteredBy(Filter.garch()) : plain;
    int[] held = new int[2];
    int[] low = new int[2];
    for (int seed = 1; seed <= TABLES; seed++) {
      Case drawn = garch ? returns(rows, seed) : independent(field, rows, seed);
      // The truth has the replicates' scenarios, so that the error of simulation cancels.
      long scenarios = -seed;
      Function<JointDistribution, double[]> figures =
          joint -> field == Field.FLOODS ? periods(joint) : risk(joint, scenarios);
      double[] truth = figures.apply(drawn.truth());
      Bootstrap bootstrap =
          Bootstrap.of(
              estimator.fit(drawn.table(), List.of("a", "b")),
              figures,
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

  private static double[] risk(JointDistribution joint, long seed) {
    Risk risk = Portfolio.of(joint).risks(5000, seed, Execution.sequential(), 0.99).get(0);
    return new double[] {risk.valueAtRisk(), risk.expectedShortfall()};
  }

  private static double[] periods(JointDistribution joint) {
    ReturnPeriods periods = ReturnPeriods.of(joint);
    return new double[] {
      periods.period(PeriodKind.AND, 1200, 1200).value(),
      periods.designEvent(PeriodKind.OR, 100).values().get(0)
    };
  }

  private static Case independent(Field field, int rows, long seed) {
    Margin margin = field == Field.FLOODS ? Margins.gev(500, 150, 0.1) : Margins.lognormal(0, 0.75);
    JointDistribution truth = JointDistribution.of(COPULAS.parse("gumbel(2)"), margin);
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
