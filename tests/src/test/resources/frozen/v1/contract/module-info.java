/** A plugin's test written against release 1.0. Never edit it. */
open module org.example.frozen.contract {
  requires org.copula4j.plugins.testkit;
  requires org.example.frozen.plugin;
}
