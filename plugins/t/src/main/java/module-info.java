import org.jspecify.annotations.NullMarked;

/** The plugin for the t family. */
@NullMarked
module org.copula4j.plugins.t {
  requires transitive org.copula4j.api;
  requires org.copula4j.plugins.elliptical;

  exports org.copula4j.plugins.t;

  provides org.copula4j.spi.CopulaFamily with
      org.copula4j.plugins.t.StudentT;
}
