import org.jspecify.annotations.NullMarked;

/** The plugin for the Marshall-Olkin family. */
@NullMarked
module org.copula4j.plugins.marshallolkin {
  requires transitive org.copula4j.api;
  requires org.copula4j.plugins.support;

  exports org.copula4j.plugins.marshallolkin;

  provides org.copula4j.spi.CopulaFamily with
      org.copula4j.plugins.marshallolkin.MarshallOlkin;
}
