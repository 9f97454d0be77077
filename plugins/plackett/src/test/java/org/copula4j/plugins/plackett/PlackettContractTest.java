package org.copula4j.plugins.plackett;

import org.copula4j.plugins.testkit.FamilyContract;

class PlackettContractTest extends FamilyContract {
  PlackettContractTest() {
    super(new Plackett(), "plackett(6)", "plackett(0.1)");
  }
}
