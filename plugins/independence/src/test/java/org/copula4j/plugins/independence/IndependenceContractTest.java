package org.copula4j.plugins.independence;

import org.copula4j.plugins.testkit.FamilyContract;

class IndependenceContractTest extends FamilyContract {
  IndependenceContractTest() {
    super(new Independence(), "independence", "independence(dim=4)");
  }
}
