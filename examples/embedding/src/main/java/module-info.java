/** Names only the families that it calls by type; the others are found as services. */
module org.example.embedding {
  requires org.copula4j.engine;
  requires org.copula4j.plugins.frank;
  requires org.copula4j.plugins.gumbel;
}
