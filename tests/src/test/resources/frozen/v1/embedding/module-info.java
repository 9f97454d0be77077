/** A program written against release 1.0. Never edit it: every later release must run it. */
module org.example.frozen.embedding {
  requires org.copula4j.engine;
  requires org.copula4j.plugins.amh;
  requires org.copula4j.plugins.bb1;
  requires org.copula4j.plugins.bb6;
  requires org.copula4j.plugins.bb7;
  requires org.copula4j.plugins.bb8;
  requires org.copula4j.plugins.clayton;
  requires org.copula4j.plugins.comonotone;
  requires org.copula4j.plugins.countermonotone;
  requires org.copula4j.plugins.fgm;
  requires org.copula4j.plugins.frank;
  requires org.copula4j.plugins.gaussian;
  requires org.copula4j.plugins.gumbel;
  requires org.copula4j.plugins.gumbelbarnett;
  requires org.copula4j.plugins.independence;
  requires org.copula4j.plugins.joe;
  requires org.copula4j.plugins.klein;
  requires org.copula4j.plugins.t;
}
