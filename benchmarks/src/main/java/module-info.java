import org.jspecify.annotations.NullMarked;

/** Measures the engine, alone and beside other libraries. */
@NullMarked
module org.copula4j.benchmarks {
  requires org.copula4j.engine;
  requires org.copula4j.interchange;
  requires org.copula4j.kernels;
  requires org.copula4j.tables;
  requires com.google.common;
  requires info.picocli;
  requires jdk.management;
  requires jmh.core;
  requires static org.jspecify;

  opens org.copula4j.benchmarks to
      info.picocli;
}
