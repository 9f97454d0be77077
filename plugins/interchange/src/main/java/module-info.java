import org.jspecify.annotations.NullMarked;

/** Reads and writes the model files of vinecopulib. */
@NullMarked
module org.copula4j.interchange {
  requires transitive org.copula4j.engine;
  requires com.fasterxml.jackson.core;

  exports org.copula4j.interchange;
}
