package org.copula4j.plugins.countermonotone;

import org.copula4j.plugins.testkit.FamilyContract;

class CountermonotoneContractTest extends FamilyContract {
  CountermonotoneContractTest() {
    super(new Countermonotone(), "countermonotone");
  }
}
