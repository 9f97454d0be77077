import org.jspecify.annotations.NullMarked;

/** Turns the formulas of plugins into whole copulas. */
@NullMarked
module org.copula4j.engine {
  requires transitive org.copula4j.api;
  requires org.copula4j.kernels;
  requires com.google.common;
  requires commons.math3;

  exports org.copula4j.engine;

  uses org.copula4j.spi.CopulaFamily;
  uses org.copula4j.spi.Transformation;
  uses org.copula4j.spi.MapFamily;
  uses org.copula4j.spi.ShapeFamily;
  uses org.copula4j.spi.Sampler;

  provides org.copula4j.spi.Transformation with
      org.copula4j.engine.transform.MarginTransformation,
      org.copula4j.engine.transform.SurvivalTransformation;
  provides org.copula4j.spi.Sampler with
      org.copula4j.engine.sampling.ConditionalSampler,
      org.copula4j.engine.sampling.DirectSampler,
      org.copula4j.engine.sampling.FrailtySampler;
}
