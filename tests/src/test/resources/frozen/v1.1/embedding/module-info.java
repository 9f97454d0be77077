/**
 * A program and its plugins, written against release 1.1. Never edit them: every later release must
 * run them.
 */
module org.example.frozen.later {
  requires commons.math3;
  requires org.copula4j.engine;
  requires org.copula4j.interchange;
  requires org.copula4j.tables;
  requires org.copula4j.plugins.galambos;
  requires org.copula4j.plugins.huslerreiss;
  requires org.copula4j.plugins.kernel;
  requires org.copula4j.plugins.marshallolkin;
  requires org.copula4j.plugins.plackett;
  requires org.copula4j.plugins.tawn;
  requires org.copula4j.plugins.tev;

  provides org.copula4j.spi.CopulaFamily with
      org.example.frozen.later.Services.Mixed;
  provides org.copula4j.spi.MarginFamily with
      org.example.frozen.later.Services.Ramp;
}
