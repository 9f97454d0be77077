import org.jspecify.annotations.NullMarked;

/** The plugin for the Husler-Reiss family. */
@NullMarked
module org.copula4j.plugins.huslerreiss {
  requires transitive org.copula4j.api;
  requires org.copula4j.plugins.support;

  exports org.copula4j.plugins.huslerreiss;

  provides org.copula4j.spi.CopulaFamily with
      org.copula4j.plugins.huslerreiss.HuslerReiss;
}
