package org.copula4j.plugins.bb1;

import org.copula4j.plugins.testkit.FamilyContract;

class Bb1ContractTest extends FamilyContract {
  Bb1ContractTest() {
    super(new Bb1(), "bb1(1.2, 1.6)", "bb1(0.3, 4, dim=4)");
  }
}
