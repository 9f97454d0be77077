package org.copula4j.plugins.galambos;

import org.copula4j.plugins.testkit.FamilyContract;

class GalambosContractTest extends FamilyContract {
  GalambosContractTest() {
    super(new Galambos(), "galambos(1.3)", "galambos(4, dim=3)");
  }
}
