import org.jspecify.annotations.NullMarked;

/** The plugin for the Galambos family. */
@NullMarked
module org.copula4j.plugins.galambos {
  requires transitive org.copula4j.api;
  requires org.copula4j.plugins.support;

  exports org.copula4j.plugins.galambos;

  provides org.copula4j.spi.CopulaFamily with
      org.copula4j.plugins.galambos.Galambos;
}
