import org.jspecify.annotations.NullMarked;

/** What the Gaussian and t plugins share. Not for use elsewhere. */
@NullMarked
// The modules it exports to are compiled later, and Commons Math 3 has no descriptor.
@SuppressWarnings({"module", "requires-automatic"})
module org.copula4j.plugins.elliptical {
  requires transitive org.copula4j.api;
  requires commons.math3;

  exports org.copula4j.plugins.elliptical to
      org.copula4j.plugins.gaussian,
      org.copula4j.plugins.t;
}
