import org.jspecify.annotations.NullMarked;

/** What the Archimedean and extreme-value plugins share. Not for use elsewhere. */
@NullMarked
@SuppressWarnings("module") // The modules it exports to are compiled later.
module org.copula4j.plugins.support {
  requires transitive org.copula4j.api;
  requires commons.math3;

  exports org.copula4j.plugins.support to
      org.copula4j.plugins.amh,
      org.copula4j.plugins.bb1,
      org.copula4j.plugins.bb6,
      org.copula4j.plugins.bb7,
      org.copula4j.plugins.bb8,
      org.copula4j.plugins.clayton,
      org.copula4j.plugins.frank,
      org.copula4j.plugins.gumbel,
      org.copula4j.plugins.galambos,
      org.copula4j.plugins.huslerreiss,
      org.copula4j.plugins.tev,
      org.copula4j.plugins.tawn,
      org.copula4j.plugins.marshallolkin,
      org.copula4j.plugins.joe;
}
