import org.jspecify.annotations.NullMarked;

/** The contract tests that any plugin inherits. */
@NullMarked
module org.copula4j.plugins.testkit {
  requires transitive org.copula4j.api;
  requires transitive org.junit.jupiter.api;
  requires org.copula4j.engine;

  exports org.copula4j.plugins.testkit;
}
