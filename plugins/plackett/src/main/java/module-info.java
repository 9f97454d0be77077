import org.jspecify.annotations.NullMarked;

/** The plugin for the Plackett family. */
@NullMarked
module org.copula4j.plugins.plackett {
  requires transitive org.copula4j.api;

  exports org.copula4j.plugins.plackett;

  provides org.copula4j.spi.CopulaFamily with
      org.copula4j.plugins.plackett.Plackett;
}
