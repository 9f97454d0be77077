import org.jspecify.annotations.NullMarked;

/** The plugin for the Ali-Mikhail-Haq family. */
@NullMarked
module org.copula4j.plugins.amh {
  requires transitive org.copula4j.api;
  requires org.copula4j.plugins.support;

  exports org.copula4j.plugins.amh;

  provides org.copula4j.spi.CopulaFamily with
      org.copula4j.plugins.amh.AliMikhailHaq;
}
