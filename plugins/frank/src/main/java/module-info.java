import org.jspecify.annotations.NullMarked;

/** The plugin for Frank's family. */
@NullMarked
module org.copula4j.plugins.frank {
  requires transitive org.copula4j.api;
  requires org.copula4j.plugins.support;

  exports org.copula4j.plugins.frank;

  provides org.copula4j.spi.CopulaFamily with
      org.copula4j.plugins.frank.Frank;
}
