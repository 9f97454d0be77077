import org.jspecify.annotations.NullMarked;

/** The plugin for the t-EV family. */
@NullMarked
module org.copula4j.plugins.tev {
  requires transitive org.copula4j.api;
  requires org.copula4j.plugins.support;

  exports org.copula4j.plugins.tev;

  provides org.copula4j.spi.CopulaFamily with
      org.copula4j.plugins.tev.StudentExtreme;
}
