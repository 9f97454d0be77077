import org.jspecify.annotations.NullMarked;

/** The plugin for the family BB7. */
@NullMarked
@SuppressWarnings("module") // The digit is part of the name, not a version.
module org.copula4j.plugins.bb7 {
  requires transitive org.copula4j.api;
  requires org.copula4j.plugins.support;

  exports org.copula4j.plugins.bb7;

  provides org.copula4j.spi.CopulaFamily with
      org.copula4j.plugins.bb7.Bb7;
}
