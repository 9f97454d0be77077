import org.jspecify.annotations.NullMarked;

/** Reads tables of numbers from text files and workbooks, as people save them. */
@NullMarked
module org.copula4j.tables {
  requires transitive org.copula4j.api;
  requires ch.randelshofer.fastdoubleparser;
  requires de.siegmar.fastcsv;
  requires java.xml;

  exports org.copula4j.tables;
}
