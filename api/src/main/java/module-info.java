import org.jspecify.annotations.NullMarked;

/** What users of a copula call, and what plugins implement. */
@NullMarked
module org.copula4j.api {
  requires static transitive org.jspecify;

  exports org.copula4j.api;
  exports org.copula4j.spi;
}
