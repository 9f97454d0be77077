package org.example.frozen.embedding;

import java.nio.file.Path;
import java.util.List;
import org.copula4j.api.Copula;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Execution;
import org.copula4j.api.Measure;
import org.copula4j.api.Sample;
import org.copula4j.api.Validity;
import org.copula4j.engine.Copulas;
import org.copula4j.engine.Maps;
import org.copula4j.engine.Transformations;
import org.copula4j.engine.data.EmpiricalCopula;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.data.SampleStatistics;
import org.copula4j.engine.describe.Concordance;
import org.copula4j.engine.describe.Description;
import org.copula4j.engine.describe.FrailtyLaw;
import org.copula4j.engine.fit.Fit;
import org.copula4j.engine.fit.Method;
import org.copula4j.engine.fit.PartitionedData;
import org.copula4j.engine.gof.TestKind;
import org.copula4j.engine.joint.JointDistribution;
import org.copula4j.engine.margin.Margin;
import org.copula4j.engine.margin.MarginEstimator;
import org.copula4j.engine.margin.Margins;
import org.copula4j.engine.risk.Portfolio;
import org.copula4j.engine.saved.SavedModel;
import org.copula4j.plugins.amh.AliMikhailHaq;
import org.copula4j.plugins.bb1.Bb1;
import org.copula4j.plugins.bb6.Bb6;
import org.copula4j.plugins.bb7.Bb7;
import org.copula4j.plugins.bb8.Bb8;
import org.copula4j.plugins.clayton.Clayton;
import org.copula4j.plugins.comonotone.Comonotone;
import org.copula4j.plugins.countermonotone.Countermonotone;
import org.copula4j.plugins.fgm.Fgm;
import org.copula4j.plugins.frank.Frank;
import org.copula4j.plugins.gaussian.Gaussian;
import org.copula4j.plugins.gumbel.Gumbel;
import org.copula4j.plugins.gumbelbarnett.GumbelBarnett;
import org.copula4j.plugins.independence.Independence;
import org.copula4j.plugins.joe.Joe;
import org.copula4j.plugins.klein.Klein;
import org.copula4j.plugins.klein.Shapes;
import org.copula4j.plugins.t.StudentT;
import org.copula4j.spi.Dependence;
import org.copula4j.spi.Term;

/**
 * Uses every exported package, and prints "done" if all results match their closed forms. Random
 * results have wide bounds, because the rows of a seed may change.
 */
public final class Main {
  private static final Copulas COPULAS = Copulas.load();
  private static final Copula CLAYTON = COPULAS.build(Clayton.of(2));
  private static final double CLAYTON_AT_HALF = 1 / Math.sqrt(7);

  private Main() {}

  /** Takes the path of the frozen model file. */
  public static void main(String[] arguments) {
    require("the plugins load: " + COPULAS.problems(), COPULAS.problems().isEmpty());
    families();
    plugin();
    descriptions();
    statistics();
    margins();
    modelFile(Path.of(arguments[0]));
    System.out.println("done");
  }

  private static void families() {
    List<Term<? extends Dependence>> independent =
        List.of(
            AliMikhailHaq.of(0),
            Bb6.of(1, 1),
            Bb8.of(1, 1),
            Fgm.of(0),
            Frank.of(0),
            Gaussian.of(0),
            Gumbel.of(1),
            GumbelBarnett.of(0),
            Independence.of(),
            Joe.of(1),
            Klein.of(Shapes.parabola(), 1, 0));
    independent.forEach(term -> atHalf(term, 0.25));
    atHalf(Bb1.of(2, 1), CLAYTON_AT_HALF);
    atHalf(Bb7.of(1, 2), CLAYTON_AT_HALF);
    atHalf(Comonotone.of(), 0.5);
    atHalf(Countermonotone.of(), 0);
    atHalf(StudentT.of(0.5, 4), 1.0 / 3);
    atHalf(Transformations.survival(Clayton.of(2)), CLAYTON_AT_HALF);
    atHalf(Transformations.outer(Independence.of(), Maps.power(2)), Math.pow(0.5, Math.sqrt(2)));
    atHalf(
        COPULAS.term("mix([0.5, 0.5], clayton(tau=0.5), comonotone)"), CLAYTON_AT_HALF / 2 + 0.25);
    require(
        "an invalid model is refuted",
        COPULAS.check(Clayton.of(-0.9), 3).status() == Validity.Status.REFUTED);
    try {
      COPULAS.parse("gumbel(0.5)");
      require("a parameter out of range is refused", false);
    } catch (CopulaException expected) {
      require("a refusal has a message", !expected.getMessage().isBlank());
    }
  }

  private static void plugin() {
    atHalf(COPULAS.term("frozen_family(2)"), CLAYTON_AT_HALF);
    atHalf(COPULAS.term("frozen_transformation(clayton(2))"), CLAYTON_AT_HALF / 2 + 0.125);
    atHalf(COPULAS.term("outer(independence, frozen_map)"), Math.pow(0.5, Math.cbrt(2)));
    atHalf(COPULAS.term("klein(frozen_shape, 1, 1)"), 0.3125);
    Sample rows = CLAYTON.simulation(1).using("frozen_sampler").take(2000, Execution.sequential());
    near("the sampler's tau", PseudoObservations.of(rows).tau(0, 1), 0.5, 0.06);
  }

  private static void descriptions() {
    near("log-density", CLAYTON.logDensity(0.5, 0.5), Math.log(192 * Math.pow(7, -2.5)), 1e-10);
    near("tau", Description.of(CLAYTON).matrix(Measure.KENDALL_TAU)[0][1], 0.5, 1e-10);
    require(
        "concordance", Concordance.of(COPULAS.parse("clayton(1)"), CLAYTON).whereAbove().isEmpty());
    near("frailty", FrailtyLaw.of(COPULAS.parse("clayton(1)")).cdf(1), 1 - Math.exp(-1), 1e-6);
  }

  private static void statistics() {
    Sample rows = CLAYTON.sample(2000, 1);
    PseudoObservations data = PseudoObservations.of(rows);
    near("sample tau", SampleStatistics.of(rows).tau()[0][1], 0.5, 0.06);
    near("empirical cdf", EmpiricalCopula.of(data).cdf(0.5, 0.5), CLAYTON_AT_HALF, 0.04);
    Fit fit = COPULAS.fit("clayton(?)", data);
    near("estimate", fit.parameters().get(0).value(), 2, 0.5);
    near("by tau", fit.estimator().using(Method.ITAU).fit(data).estimates()[0], 2, 0.5);
    near(
        "in parts",
        fit.estimator().fit(new OnePart(data)).estimates()[0],
        fit.estimates()[0],
        0.01);
    near(
        "p-value of a wrong model",
        COPULAS.goodnessOfFit(TestKind.CHI2, "independence").test(data, 1).pValue(),
        0,
        0.01);
  }

  private static void margins() {
    near("margin", MarginEstimator.parse("exponential").fit(1, 2, 3).margin().mean(), 2, 1e-6);
    JointDistribution joint =
        JointDistribution.of(CLAYTON, Margins.normal(0, 1), new UnitUniform())
            .withNames(List.of("a", "b"));
    near("joint cdf", joint.cdf(0, 0.5), CLAYTON_AT_HALF, 1e-10);
    near("value at risk", Portfolio.of(joint, 0, 1).risk(10_000, 1, 0.9).valueAtRisk(), 0.9, 0.02);
  }

  private static void modelFile(Path file) {
    SavedModel saved = SavedModel.read(file);
    JointDistribution joint = saved.distribution(COPULAS);
    near(
        "saved tau",
        joint.copula().measure(Measure.KENDALL_TAU, 0, 2),
        1 - 1 / (Math.E - 1),
        1e-10);
    near("saved margin", joint.margins().get(1).mean(), 3, 0);
    require("saved names", joint.names().get(2).equals("fee"));
    require("saved fit", saved.fit().orElseThrow().rows() == 250);
    require("saved again", SavedModel.fromJson(saved.toJson()).equals(saved));
  }

  private static void atHalf(Term<? extends Dependence> term, double expected) {
    near(term.toString(), COPULAS.build(term).cdf(0.5, 0.5), expected, 1e-10);
  }

  private static void near(String what, double actual, double expected, double tolerance) {
    require(what + " is " + actual + ", not " + expected, Math.abs(actual - expected) <= tolerance);
  }

  private static void require(String what, boolean holds) {
    if (!holds) {
      throw new AssertionError(what);
    }
  }

  private record OnePart(PseudoObservations subsample) implements PartitionedData {
    @Override
    public long size() {
      return subsample.size();
    }

    @Override
    public double trialLogLikelihood(String model) {
      return COPULAS.trialLikelihood(model, 2).applyAsDouble(subsample.points());
    }

    @Override
    public double logLikelihood(Copula copula) {
      return copula.logLikelihood(subsample.points());
    }
  }

  private static final class UnitUniform implements Margin {
    @Override
    public double cdf(double x) {
      return Math.min(1, Math.max(0, x));
    }

    @Override
    public double quantile(double p) {
      return p;
    }

    @Override
    public double logDensity(double x) {
      return x >= 0 && x <= 1 ? 0 : Double.NEGATIVE_INFINITY;
    }

    @Override
    public double mean() {
      return 0.5;
    }

    @Override
    public double variance() {
      return 1.0 / 12;
    }
  }
}
