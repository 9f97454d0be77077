package org.copula4j.plugins.clayton;

import org.copula4j.plugins.testkit.FamilyContract;

class ClaytonContractTest extends FamilyContract {
  ClaytonContractTest() {
    super(
        new Clayton(),
        "clayton(2.2)",
        "clayton(-0.4)",
        "clayton(-1)",
        "clayton(0)",
        "clayton(15, dim=4)",
        "clayton(-0.2, dim=4)");
  }
}
