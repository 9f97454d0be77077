import org.jspecify.annotations.NullMarked;

/** The plugin for the Gaussian family. */
@NullMarked
module org.copula4j.plugins.gaussian {
  requires transitive org.copula4j.api;
  requires org.copula4j.plugins.elliptical;

  exports org.copula4j.plugins.gaussian;

  provides org.copula4j.spi.CopulaFamily with
      org.copula4j.plugins.gaussian.Gaussian;
}
