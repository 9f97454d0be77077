import org.jspecify.annotations.NullMarked;

/** The plugin for Klein's families and their shapes. */
@NullMarked
module org.copula4j.plugins.klein {
  requires transitive org.copula4j.api;

  exports org.copula4j.plugins.klein;

  provides org.copula4j.spi.CopulaFamily with
      org.copula4j.plugins.klein.Klein;
  provides org.copula4j.spi.ShapeFamily with
      org.copula4j.plugins.klein.Shapes.OneMinusPower,
      org.copula4j.plugins.klein.Shapes.Logarithm,
      org.copula4j.plugins.klein.Shapes.ExpDecay,
      org.copula4j.plugins.klein.Shapes.CappedReciprocal,
      org.copula4j.plugins.klein.Shapes.Parabola;
}
