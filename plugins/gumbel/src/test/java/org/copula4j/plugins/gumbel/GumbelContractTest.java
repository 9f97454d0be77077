package org.copula4j.plugins.gumbel;

import org.copula4j.plugins.testkit.FamilyContract;

class GumbelContractTest extends FamilyContract {
  GumbelContractTest() {
    super(new Gumbel(), "gumbel(2.2)", "gumbel(1)", "gumbel(1.05, dim=3)", "gumbel(12, dim=6)");
  }
}
