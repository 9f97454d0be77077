package org.copula4j.plugins.joe;

import org.copula4j.plugins.testkit.FamilyContract;

class JoeContractTest extends FamilyContract {
  JoeContractTest() {
    super(new Joe(), "joe(2.5)", "joe(1)", "joe(1.1, dim=3)", "joe(12, dim=6)");
  }
}
