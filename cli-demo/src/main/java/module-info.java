import org.jspecify.annotations.NullMarked;

/** The {@code copula} command. It exports nothing. */
@NullMarked
module org.copula4j.cli {
  requires com.fasterxml.jackson.core;
  requires com.google.common;
  requires commons.math3;
  requires info.picocli;
  requires java.desktop;
  requires me.tongfei.progressbar;
  requires org.apache.xmlgraphics.batik.awt.util;
  requires org.apache.xmlgraphics.batik.svggen;
  requires org.copula4j.engine;
  requires org.copula4j.interchange;
  requires org.copula4j.tables;
  requires org.jfree.jfreechart;
  requires static org.jspecify;

  opens org.copula4j.cli to
      info.picocli;
  opens org.copula4j.cli.commands to
      info.picocli;
  opens org.copula4j.cli.table to
      info.picocli;
}
