package org.copula4j.plugins.tawn;

import org.copula4j.plugins.testkit.FamilyContract;

class TawnContractTest extends FamilyContract {
  TawnContractTest() {
    super(new Tawn(), "tawn(0.5, 0.8, 3)");
  }
}
