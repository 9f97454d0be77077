import org.jspecify.annotations.NullMarked;

/** What users of a copula call, and what plugins implement. */
@NullMarked
@SuppressWarnings("module") // The modules it exports to are compiled later.
module org.copula4j.api {
  requires static transitive org.jspecify;

  exports org.copula4j.api;
  exports org.copula4j.spi;
  exports org.copula4j.linear to
      org.copula4j.engine,
      org.copula4j.plugins.elliptical;
}
