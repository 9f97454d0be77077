package org.copula4j.plugins.huslerreiss;

import org.copula4j.plugins.testkit.FamilyContract;

class HuslerReissContractTest extends FamilyContract {
  HuslerReissContractTest() {
    super(new HuslerReiss(), "husler_reiss(1.7)");
  }
}
