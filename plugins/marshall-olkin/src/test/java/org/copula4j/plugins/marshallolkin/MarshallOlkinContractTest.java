package org.copula4j.plugins.marshallolkin;

import org.copula4j.plugins.testkit.FamilyContract;

class MarshallOlkinContractTest extends FamilyContract {
  MarshallOlkinContractTest() {
    super(new MarshallOlkin(), "marshall_olkin(0.3, 0.8)", "marshall_olkin(1, 0.4)");
  }
}
