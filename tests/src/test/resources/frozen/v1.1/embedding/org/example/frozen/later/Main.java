package org.example.frozen.later;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.apache.commons.math3.distribution.UniformRealDistribution;
import org.copula4j.api.Copula;
import org.copula4j.api.Execution;
import org.copula4j.api.Measure;
import org.copula4j.api.Sample;
import org.copula4j.engine.Copulas;
import org.copula4j.engine.Transformations;
import org.copula4j.engine.aggregation.Reordering;
import org.copula4j.engine.aggregation.StatedMatrix;
import org.copula4j.engine.aggregation.VarBounds;
import org.copula4j.engine.backtest.Backtest;
import org.copula4j.engine.backtest.Breaches;
import org.copula4j.engine.calibration.Bootstrap;
import org.copula4j.engine.calibration.JointEstimator;
import org.copula4j.engine.calibration.JointFit;
import org.copula4j.engine.commons.CommonsMath;
import org.copula4j.engine.data.NameMatch;
import org.copula4j.engine.data.PickandsEstimate;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.data.ValueKind;
import org.copula4j.engine.describe.Description;
import org.copula4j.engine.fit.Fit;
import org.copula4j.engine.fit.Method;
import org.copula4j.engine.gof.Coarsening;
import org.copula4j.engine.gof.Hypothesis;
import org.copula4j.engine.gof.PairTest;
import org.copula4j.engine.gof.VuongTest;
import org.copula4j.engine.joint.JointDistribution;
import org.copula4j.engine.margin.Margin;
import org.copula4j.engine.margin.MarginEstimator;
import org.copula4j.engine.margin.Margins;
import org.copula4j.engine.periods.PeriodKind;
import org.copula4j.engine.periods.ReturnPeriods;
import org.copula4j.engine.risk.Portfolio;
import org.copula4j.engine.saved.SavedModel;
import org.copula4j.engine.stress.Stress;
import org.copula4j.engine.vine.Vine;
import org.copula4j.engine.vine.VineSelection;
import org.copula4j.engine.volatility.Filter;
import org.copula4j.engine.volatility.Volatility;
import org.copula4j.interchange.PortableModel;
import org.copula4j.plugins.galambos.Galambos;
import org.copula4j.plugins.huslerreiss.HuslerReiss;
import org.copula4j.plugins.kernel.Kernel;
import org.copula4j.plugins.marshallolkin.MarshallOlkin;
import org.copula4j.plugins.plackett.Plackett;
import org.copula4j.plugins.tawn.Tawn;
import org.copula4j.plugins.tev.StudentExtreme;
import org.copula4j.spi.Dependence;
import org.copula4j.spi.Term;
import org.copula4j.tables.CorrelationTable;
import org.copula4j.tables.Table;
import org.copula4j.tables.TableReader;

/**
 * Uses every package that release 1.1 added or extended, and prints "done" if results match their
 * closed forms. Random results have wide bounds, because the rows of a seed may change.
 */
public final class Main {
  private static final Copulas COPULAS = Copulas.load();
  private static final Execution ALONE = Execution.sequential();
  private static final Copula GUMBEL = COPULAS.parse("gumbel(2)");
  private static final Copula INDEPENDENCE = COPULAS.parse("independence");
  private static final Sample ROWS = GUMBEL.sample(500, new SplittableRandom(1));
  private static final PseudoObservations DATA = PseudoObservations.of(ROWS);

  private Main() {}

  /** Takes the folder of the frozen model files. */
  public static void main(String[] arguments) throws IOException, ClassNotFoundException {
    require("the plugins load: " + COPULAS.problems(), COPULAS.problems().isEmpty());
    families();
    plugins();
    tables();
    statistics();
    vines();
    margins();
    decisions();
    calibration();
    atHome();
    marginsFile(SavedModel.read(Path.of(arguments[0], "margins.json")));
    filteredFile(SavedModel.read(Path.of(arguments[0], "filtered.json")));
    System.out.println("done");
  }

  private static void families() {
    atHalf(Galambos.of(1), Math.pow(2, -1.5));
    atHalf(HuslerReiss.of(0), 0.25);
    atHalf(StudentExtreme.of(0, 1), Math.pow(2, -1 - Math.sqrt(0.5)));
    atHalf(Tawn.of(1, 1, 2), Math.pow(2, -Math.sqrt(2)));
    atHalf(MarshallOlkin.of(0.5, 0.8), Math.pow(2, -1.5));
    atHalf(Plackett.of(4), 1.0 / 3);
    atHalf(Kernel.of(new double[][] {{1, 1}, {1, 1}}), 0.25);
    atHalf(Transformations.pickands("1 - t*(1 - t)"), Math.pow(2, -1.5));
    atHalf(Transformations.khoudraji(Plackett.of(1), Galambos.of(1), 0.5, 0.5), Math.pow(2, -1.75));
    near("archimax", cdf("archimax(clayton(1), galambos(1))"), 0.4, 1e-9);
  }

  private static void plugins() {
    near("a Pickands function", cdf("frozen_mixed(1)"), Math.pow(2, -1.5), 1e-9);
    Sample rows = COPULAS.parse("frozen_mixed(0.6)").sample(2000, 1);
    Fit fit = COPULAS.fit("frozen_mixed(?)", PseudoObservations.of(rows));
    near("its estimator", fit.copula().measure(Measure.UPPER_TAIL, 0, 1), 0.3, 0.12);
    near("its parameters", fit.effectiveParameters(), 1, 0);
    near("a margin's plugin", COPULAS.margin("frozen_ramp(2)").cdf(0.5), 0.25, 1e-12);
  }

  private static void tables() {
    Table table =
        TableReader.standard()
            .pivot("key")
            .returns(TableReader.Returns.SIMPLE)
            .read(
                stream(
                    "date,key,close\n2024-01-02,A,10\n2024-01-02,B,20\n2024-01-03,A,11\n2024-01-03,B,30\n"),
                "prices");
    near("a return", table.columns()[table.indexOf("B")][0], 0.5, 1e-12);
    double[][] taus = CorrelationTable.read(stream("a,b\n1,0.5\n0.5,1\n"), "taus").values();
    String text =
        StatedMatrix.of(taus, Measure.KENDALL_TAU).fill(COPULAS, "gaussian(matrix)").text();
    near("a stated matrix", cdf(text), 0.375, 1e-9);
    List<Integer> order = NameMatch.of(List.of("a", "b"), List.of("b", "a")).columns();
    require("names match", order.equals(List.of(1, 0)));
  }

  private static void statistics() {
    PseudoObservations boxes =
        PseudoObservations.builder()
            .rightCensored(0, false, true, false, false)
            .weights(1, 2, 3, 4)
            .keepMissing()
            .buildFromColumns(new double[] {1, 2, 3, 4}, new double[] {2, 1, Double.NaN, 1.5});
    near("weights", boxes.totalWeight(), 10, 0);
    require("a gap", boxes.kind(2, 1) == ValueKind.MISSING && boxes.isCensored());
    PseudoObservations coarse = Coarsening.none().withCuts(0.3, 0.7).observe(ROWS, true, 1);
    Fit tied = COPULAS.fit("gumbel(?)", coarse);
    require("intervals", tied.estimator().method() == Method.INTERVAL);
    near("their estimate", tied.estimates()[0], 2, 0.6);

    Fit fit = COPULAS.fit("gumbel(?)", DATA);
    require("no warning", fit.warnings().isEmpty() && fit.whyNoMaximum().isEmpty());
    near("folds", fit.crossValidatedLogLikelihood(3, ALONE), fit.logLikelihood(), 15);
    require("Vuong", VuongTest.of(fit, COPULAS.fit("clayton(?)", DATA)).statistic() > 1);
    near("a test", PairTest.of(Hypothesis.INDEPENDENCE, DATA, 0, 1).pValue().orElse(1), 0, 1e-6);
    near("Pickands", PickandsEstimate.of(DATA, 0, 1).cfg(0.5), Math.sqrt(0.5), 0.06);
  }

  private static void vines() {
    Copula built =
        COPULAS.build(
            Vine.builder()
                .pair(0, 1, Tawn.of(1, 1, 2))
                .independentPair(1, 2)
                .nextTree()
                .pair(0, 2, Plackett.of(1))
                .build());
    near("a vine", built.logDensity(0.3, 0.7, 0.2), GUMBEL.logDensity(0.3, 0.7), 1e-9);
    near("its tau", Description.of(built).estimate(Measure.KENDALL_TAU, 0, 1).value(), 0.5, 1e-8);
    VineSelection selection =
        VineSelection.ofAll().withFamilies("gumbel").withDepth(1).by(VineSelection.Criterion.BIC);
    Fit fit = COPULAS.estimator(selection.term()).fit(PseudoObservations.of(built.sample(300, 1)));
    near("its depth", Vine.of(fit.copula()).orElseThrow().depth(), 1, 0);
    String json = PortableModel.of(GUMBEL).toVinecopulib(COPULAS);
    Copula back = PortableModel.fromVinecopulib(json).model().copula(COPULAS);
    near("vinecopulib's file", back.cdf(0.5, 0.5), Math.pow(2, -Math.sqrt(2)), 1e-9);
  }

  private static void margins() {
    near("gev", Margins.gev(100, 20, 0.1).cdf(100), Math.exp(-1), 1e-12);
    near("gpd", Margins.gpd(0, 1, 1).cdf(1), 0.5, 1e-12);
    near("lomax", Margins.lomax(2, 1).cdf(1), 0.75, 1e-12);
    near("pearson3", Margins.pearson3(1, 1, 2).cdf(1), 1 - Math.exp(-1), 1e-12);
    near("log_pearson3", Margins.logPearson3(1, 1, 0).cdf(10), 0.5, 1e-12);
    near("beta", Margins.beta(2, 1).cdf(0.5), 0.25, 1e-12);
    near("negative_binomial", Margins.negativeBinomial(2, 0.5).mass(0), 0.25, 1e-12);
    near("binomial", Margins.binomial(2, 0.5).mass(1), 0.5, 1e-12);
    near("zero_inflated", Margins.zeroInflated(Margins.lomax(2, 1), 0.6).cdf(1), 0.9, 1e-12);
    near("rounded", Margins.rounded(Margins.lomax(2, 1), 2).mass(0), 0.75, 1e-12);
    near("categorical", Margins.categorical(List.of("a", "b"), 0.3, 0.7).cdf(0), 0.3, 1e-12);
  }

  private static void decisions() {
    Margin lomax = Margins.lomax(2, 1);
    JointDistribution joint =
        JointDistribution.of(INDEPENDENCE, lomax, lomax).withNames(List.of("a", "b"));
    Stress stress = Stress.of(joint).given("a>=1");
    near("a stress", stress.probability().orElseThrow().value(), 0.25, 1e-3);
    require("its rows", stress.simulation(1).stream(10).allMatch(row -> row[0] >= 1));
    near("a period", ReturnPeriods.of(joint).period(PeriodKind.AND, 1, 1).value(), 16, 1e-6);
    VarBounds bounds = VarBounds.of(Portfolio.of(joint, Map.of("a", 1.0), 1), 0.98);
    near("the worst VaR", bounds.worst().value(), 18, 0.1);
    Sample rising = Sample.ofColumns(new double[] {1, 2, 3}, new double[] {6, 5, 4});
    Sample joined = Reordering.of(rising, COPULAS.parse("comonotone"), 1);
    require("reordering", joined.stream().allMatch(row -> row[1] == row[0] + 3));
  }

  private static void calibration() {
    List<String> names = List.of("a", "b");
    Sample returns =
        JointDistribution.of(GUMBEL, Margins.normal(0, 1), Margins.normal(0, 1)).sample(305, 1);
    JointEstimator estimator =
        JointEstimator.of(COPULAS.estimator("gumbel(?)"), MarginEstimator.parse("normal"));
    JointFit fit = estimator.fit(returns, names);
    Bootstrap bootstrap =
        Bootstrap.of(fit, law -> new double[] {law.margins().get(0).mean()}, 40, 1, ALONE);
    near("a bootstrap", bootstrap.interval(0, 0.9).upper() - bootstrap.estimate(0), 0.1, 0.08);
    Breaches breaches =
        Backtest.of(estimator.filteredBy(Filter.ewma(0.94)), 300, 0.9)
            .run(returns, names, new double[] {1, 1}, 1, ALONE)
            .breaches();
    near("a backtest", breaches.expected(), 0.5, 1e-9);
    near("a filter", new Volatility(0, 0.25, 0.5, 0.25, 1).after(1).nextSd(), 1, 1e-12);
  }

  private static void atHome() throws IOException, ClassNotFoundException {
    near("Commons Math", CommonsMath.margin(new UniformRealDistribution(0, 4)).cdf(1), 0.25, 0);
    double[] first = CommonsMath.generator(GUMBEL.simulation(1)).nextVector();
    near("its generator", first[1], GUMBEL.sample(1, 1).toRows()[0][1], 0);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(GUMBEL);
    }
    Object read = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    require("serialization", GUMBEL.equals(read));
  }

  private static void marginsFile(SavedModel saved) {
    List<Margin> margins = saved.margins(COPULAS);
    near("gpd_tails", margins.get(0).cdf(0.83), 0.35, 1e-12);
    require("labels", margins.get(1).labels().equals(List.of("low", "mid", "high")));
    near("categorical", margins.get(1).mass(1), 0.25, 1e-12);
    near("zero_inflated", margins.get(2).mass(0), 22.0 / 60, 1e-12);
    near("discrete", margins.get(3).mass(2), 0.35, 1e-12);
    near("gev", margins.get(4).cdf(118.34950086031577), Math.exp(-1), 1e-12);
    near("smoothed", margins.get(5).cdf(0.6), 0.725, 1e-12);
    near("the estimators", saved.estimator(COPULAS).orElseThrow().margins().size(), 6, 0);
  }

  private static void filteredFile(SavedModel saved) {
    double median = 6.535113640022271e-4 + 0.015269404445051133 * -0.006607464436877275;
    near("the next day", saved.distribution(COPULAS).margins().get(0).quantile(0.5), median, 1e-15);
    Copula vine = saved.copula(COPULAS);
    double tail = Math.pow(2, -1 / 1.2649746738851722);
    near("a saved pair", vine.measure(Measure.LOWER_TAIL, 0, 2), tail, 1e-9);
    near("the saved trees", Vine.of(vine).orElseThrow().depth(), 2, 0);
    require(
        "the filter",
        saved.estimator(COPULAS).orElseThrow().filter().orElseThrow().equals(Filter.garch()));
  }

  private static InputStream stream(String text) {
    return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
  }

  private static double cdf(String model) {
    return COPULAS.parse(model).cdf(0.5, 0.5);
  }

  private static void atHalf(Term<? extends Dependence> term, double expected) {
    near(term.toString(), COPULAS.build(term).cdf(0.5, 0.5), expected, 1e-9);
  }

  private static void near(String what, double value, double expected, double tolerance) {
    require(what + " is " + value + ", not " + expected, Math.abs(value - expected) <= tolerance);
  }

  private static void require(String what, boolean holds) {
    if (!holds) {
      throw new AssertionError(what);
    }
  }
}
