package org.copula4j.plugins.bb8;

import org.copula4j.plugins.testkit.FamilyContract;

class Bb8ContractTest extends FamilyContract {
  Bb8ContractTest() {
    super(new Bb8(), "bb8(4, 0.8)", "bb8(2, 1)", "bb8(6, 0.5, dim=4)");
  }
}
