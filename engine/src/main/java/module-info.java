import org.jspecify.annotations.NullMarked;

/** Turns the formulas of plugins into whole copulas. */
@NullMarked
@SuppressWarnings("module") // The benchmarks are compiled later.
module org.copula4j.engine {
  requires transitive org.copula4j.api;
  requires org.copula4j.kernels;
  requires com.google.common;
  requires commons.math3;
  requires com.fasterxml.jackson.core;

  exports org.copula4j.engine;
  exports org.copula4j.engine.backtest;
  exports org.copula4j.engine.calibration;
  exports org.copula4j.engine.aggregation;
  exports org.copula4j.engine.commons;
  exports org.copula4j.engine.data;
  exports org.copula4j.engine.describe;
  exports org.copula4j.engine.fit;
  exports org.copula4j.engine.cost to
      org.copula4j.benchmarks;
  exports org.copula4j.engine.joint;
  exports org.copula4j.engine.margin;
  exports org.copula4j.engine.periods;
  exports org.copula4j.engine.risk;
  exports org.copula4j.engine.saved;
  exports org.copula4j.engine.stress;
  exports org.copula4j.engine.gof;
  exports org.copula4j.engine.vine;
  exports org.copula4j.engine.volatility;

  uses org.copula4j.engine.model.assembly.SerialForm;
  uses org.copula4j.spi.CopulaFamily;
  uses org.copula4j.spi.Transformation;
  uses org.copula4j.spi.MapFamily;
  uses org.copula4j.spi.ShapeFamily;
  uses org.copula4j.spi.Sampler;
  uses org.copula4j.spi.MarginFamily;

  provides org.copula4j.spi.CopulaFamily with
      org.copula4j.engine.data.checkerboard.CheckerboardFamily,
      org.copula4j.engine.model.transform.typed.TypedPickands,
      org.copula4j.engine.model.transform.typed.TypedGenerator;
  provides org.copula4j.engine.model.assembly.SerialForm with
      org.copula4j.engine.saved.serial.ModelFileForm;
  provides org.copula4j.spi.ShapeFamily with
      org.copula4j.engine.model.transform.typed.TypedShape;
  provides org.copula4j.spi.MapFamily with
      org.copula4j.engine.model.transform.typed.TypedMap,
      org.copula4j.engine.model.transform.map.ExponentialMap,
      org.copula4j.engine.model.transform.map.GeometricMap,
      org.copula4j.engine.model.transform.map.LogarithmicMap,
      org.copula4j.engine.model.transform.map.PowerMap,
      org.copula4j.engine.model.transform.map.SineMap;
  provides org.copula4j.spi.Transformation with
      org.copula4j.engine.model.transform.copula.ArchimaxTransformation,
      org.copula4j.engine.model.transform.copula.KhoudrajiTransformation,
      org.copula4j.engine.model.transform.copula.DistortTransformation,
      org.copula4j.engine.model.transform.copula.FlipTransformation,
      org.copula4j.engine.model.transform.copula.MixTransformation,
      org.copula4j.engine.model.transform.copula.PowerMeanTransformation,
      org.copula4j.engine.model.transform.generator.InnerTransformation,
      org.copula4j.engine.model.transform.generator.OuterTransformation,
      org.copula4j.engine.model.nesting.NestedTransformation,
      org.copula4j.engine.model.transform.vine.VineTransformation,
      org.copula4j.engine.model.transform.copula.MarginTransformation,
      org.copula4j.engine.model.transform.copula.SurvivalTransformation;
  provides org.copula4j.spi.Sampler with
      org.copula4j.engine.model.sampling.ConditionalSampler,
      org.copula4j.engine.model.sampling.DirectSampler,
      org.copula4j.engine.model.sampling.LaplaceSampler,
      org.copula4j.engine.model.sampling.LatticeSampler,
      org.copula4j.engine.model.sampling.RadialSampler,
      org.copula4j.engine.model.sampling.FrailtySampler;
  provides org.copula4j.spi.MarginFamily with
      org.copula4j.engine.margin.law.NormalMargin.Family,
      org.copula4j.engine.margin.law.LognormalMargin.Family,
      org.copula4j.engine.margin.law.StudentMargin.Family,
      org.copula4j.engine.margin.law.GammaMargin.Family,
      org.copula4j.engine.margin.law.ParetoMargin.Family,
      org.copula4j.engine.margin.law.WeibullMargin.Family,
      org.copula4j.engine.margin.law.WeibullMargin.Exponential,
      org.copula4j.engine.margin.law.UniformMargin.Family,
      org.copula4j.engine.margin.law.PoissonMargin.Family,
      org.copula4j.engine.margin.law.GevMargin.Family,
      org.copula4j.engine.margin.law.GpdMargin.Family,
      org.copula4j.engine.margin.law.GpdMargin.Lomax,
      org.copula4j.engine.margin.law.PearsonMargin.Family,
      org.copula4j.engine.margin.law.LogPearsonMargin.Family,
      org.copula4j.engine.margin.law.BetaMargin.Family,
      org.copula4j.engine.margin.law.NegativeBinomialMargin.Family,
      org.copula4j.engine.margin.law.BinomialMargin.Family;
}
