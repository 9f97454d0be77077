import org.jspecify.annotations.NullMarked;

/** The plugin for the Gumbel-Hougaard family. */
@NullMarked
module org.copula4j.plugins.gumbel {
  requires transitive org.copula4j.api;
  requires org.copula4j.plugins.support;

  exports org.copula4j.plugins.gumbel;

  provides org.copula4j.spi.CopulaFamily with
      org.copula4j.plugins.gumbel.Gumbel;
}
