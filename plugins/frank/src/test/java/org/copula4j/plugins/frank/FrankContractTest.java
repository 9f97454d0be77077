package org.copula4j.plugins.frank;

import org.copula4j.plugins.testkit.FamilyContract;

class FrankContractTest extends FamilyContract {
  FrankContractTest() {
    super(
        new Frank(),
        "frank(5)",
        "frank(-7)",
        "frank(0.1)",
        "frank(30, dim=5)",
        "frank(-0.5, dim=3)");
  }
}
