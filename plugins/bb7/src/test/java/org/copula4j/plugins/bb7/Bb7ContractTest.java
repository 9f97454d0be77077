package org.copula4j.plugins.bb7;

import org.copula4j.plugins.testkit.FamilyContract;

class Bb7ContractTest extends FamilyContract {
  Bb7ContractTest() {
    super(new Bb7(), "bb7(1.8, 1.4)", "bb7(3, 0.4, dim=4)");
  }
}
