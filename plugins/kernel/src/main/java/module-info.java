import org.jspecify.annotations.NullMarked;

/** The plugin for the nonparametric pair. */
@NullMarked
module org.copula4j.plugins.kernel {
  requires transitive org.copula4j.api;

  exports org.copula4j.plugins.kernel;

  provides org.copula4j.spi.CopulaFamily with
      org.copula4j.plugins.kernel.Kernel;
}
