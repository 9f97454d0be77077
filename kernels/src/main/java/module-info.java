import org.jspecify.annotations.NullMarked;

/** The engine's arithmetic over blocks of doubles. Not for use outside the engine. */
@NullMarked
@SuppressWarnings("module") // The modules it exports to are compiled later.
module org.copula4j.kernels {
  // KernelSwitch reads jdk.incubator.vector at run time. Naming it here, even as static, would
  // give every module downstream a compiler warning that JDK 17 cannot silence.
  requires static org.jspecify;

  exports org.copula4j.kernels to
      org.copula4j.engine,
      org.copula4j.benchmarks;
}
