import org.jspecify.annotations.NullMarked;

/** The plugin for the Farlie-Gumbel-Morgenstern family. */
@NullMarked
module org.copula4j.plugins.fgm {
  requires transitive org.copula4j.api;

  exports org.copula4j.plugins.fgm;

  provides org.copula4j.spi.CopulaFamily with
      org.copula4j.plugins.fgm.Fgm;
}
