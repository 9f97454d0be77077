import org.jspecify.annotations.NullMarked;

/** The {@code copula} command. It exports nothing. */
@NullMarked
module org.copula4j.cli {
  requires ch.randelshofer.fastdoubleparser;
  requires com.fasterxml.jackson.core;
  requires de.siegmar.fastcsv;
  requires info.picocli;
  requires me.tongfei.progressbar;
  requires org.copula4j.engine;
  requires org.dhatim.fastexcel.reader;
  requires static org.jspecify;

  opens org.copula4j.cli to
      info.picocli;
  opens org.copula4j.cli.commands to
      info.picocli;
  opens org.copula4j.cli.table to
      info.picocli;
}
