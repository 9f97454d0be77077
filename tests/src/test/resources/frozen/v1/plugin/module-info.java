/** A plugin written against release 1.0. Never edit it: every later release must accept it. */
module org.example.frozen.plugin {
  requires transitive org.copula4j.api;

  exports org.example.frozen.plugin;

  provides org.copula4j.spi.CopulaFamily with
      org.example.frozen.plugin.Services.Reciprocal;
  provides org.copula4j.spi.Transformation with
      org.example.frozen.plugin.Services.Diluted;
  provides org.copula4j.spi.MapFamily with
      org.example.frozen.plugin.Services.Cube;
  provides org.copula4j.spi.ShapeFamily with
      org.example.frozen.plugin.Services.Ramp;
  provides org.copula4j.spi.Sampler with
      org.example.frozen.plugin.Services.Stepwise;
}
