import org.jspecify.annotations.NullMarked;

/** The plugin for the Gumbel-Barnett family. */
@NullMarked
module org.copula4j.plugins.gumbelbarnett {
  requires transitive org.copula4j.api;

  exports org.copula4j.plugins.gumbelbarnett;

  provides org.copula4j.spi.CopulaFamily with
      org.copula4j.plugins.gumbelbarnett.GumbelBarnett;
}
