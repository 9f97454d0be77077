package org.copula4j.plugins.comonotone;

import org.copula4j.plugins.testkit.FamilyContract;

class ComonotoneContractTest extends FamilyContract {
  ComonotoneContractTest() {
    super(new Comonotone(), "comonotone", "comonotone(dim=3)");
  }
}
