import org.jspecify.annotations.NullMarked;

/** The engine's arithmetic over blocks of doubles. Not for use outside the engine. */
@NullMarked
@SuppressWarnings("module") // The modules it exports to are compiled later.
module org.copula4j.kernels {
  requires static org.jspecify;
  requires commons.math3;

  exports org.copula4j.kernels to
      org.copula4j.engine,
      org.copula4j.benchmarks;
}
