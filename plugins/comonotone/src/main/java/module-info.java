import org.jspecify.annotations.NullMarked;

/** The plugin for the comonotone copula. */
@NullMarked
module org.copula4j.plugins.comonotone {
  requires transitive org.copula4j.api;

  exports org.copula4j.plugins.comonotone;

  provides org.copula4j.spi.CopulaFamily with
      org.copula4j.plugins.comonotone.Comonotone;
}
