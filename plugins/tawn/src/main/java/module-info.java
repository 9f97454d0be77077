import org.jspecify.annotations.NullMarked;

/** The plugin for the Tawn family. */
@NullMarked
module org.copula4j.plugins.tawn {
  requires transitive org.copula4j.api;
  requires org.copula4j.plugins.support;

  exports org.copula4j.plugins.tawn;

  provides org.copula4j.spi.CopulaFamily with
      org.copula4j.plugins.tawn.Tawn;
}
