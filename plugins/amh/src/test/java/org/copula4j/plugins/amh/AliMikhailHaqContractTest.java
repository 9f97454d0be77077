package org.copula4j.plugins.amh;

import org.copula4j.plugins.testkit.FamilyContract;

class AliMikhailHaqContractTest extends FamilyContract {
  AliMikhailHaqContractTest() {
    super(new AliMikhailHaq(), "amh(0.6)", "amh(-1)", "amh(1)", "amh(0.3, dim=5)");
  }
}
