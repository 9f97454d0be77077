package org.copula4j.plugins.tev;

import org.copula4j.plugins.testkit.FamilyContract;

class StudentExtremeContractTest extends FamilyContract {
  StudentExtremeContractTest() {
    super(new StudentExtreme(), "t_ev(0.6, 2.5)");
  }
}
