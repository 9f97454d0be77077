import org.jspecify.annotations.NullMarked;

/** The plugin for the independence copula. */
@NullMarked
module org.copula4j.plugins.independence {
  requires transitive org.copula4j.api;

  exports org.copula4j.plugins.independence;

  provides org.copula4j.spi.CopulaFamily with
      org.copula4j.plugins.independence.Independence;
}
