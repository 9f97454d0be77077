import org.jspecify.annotations.NullMarked;

/** The plugin for Joe's family. */
@NullMarked
module org.copula4j.plugins.joe {
  requires transitive org.copula4j.api;
  requires org.copula4j.plugins.support;

  exports org.copula4j.plugins.joe;

  provides org.copula4j.spi.CopulaFamily with
      org.copula4j.plugins.joe.Joe;
}
