import org.jspecify.annotations.NullMarked;

/** The plugin for the countermonotone copula. */
@NullMarked
module org.copula4j.plugins.countermonotone {
  requires transitive org.copula4j.api;

  exports org.copula4j.plugins.countermonotone;

  provides org.copula4j.spi.CopulaFamily with
      org.copula4j.plugins.countermonotone.Countermonotone;
}
