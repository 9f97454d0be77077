package org.copula4j.plugins.fgm;

import org.copula4j.plugins.testkit.FamilyContract;

class FgmContractTest extends FamilyContract {
  FgmContractTest() {
    super(new Fgm(), "fgm(0.5)", "fgm(-1)");
  }
}
