package org.copula4j.plugins.t;

import org.copula4j.plugins.testkit.FamilyContract;

class StudentTContractTest extends FamilyContract {
  StudentTContractTest() {
    super(new StudentT(), "t(0.5, 4.3)", "t(-0.3, 1.6)");
  }
}
