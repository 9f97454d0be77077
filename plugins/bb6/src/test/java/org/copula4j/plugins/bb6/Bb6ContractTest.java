package org.copula4j.plugins.bb6;

import org.copula4j.plugins.testkit.FamilyContract;

class Bb6ContractTest extends FamilyContract {
  Bb6ContractTest() {
    super(new Bb6(), "bb6(1.8, 1.6)", "bb6(3, 1.2, dim=4)");
  }
}
