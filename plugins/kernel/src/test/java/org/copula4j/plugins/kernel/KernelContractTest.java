package org.copula4j.plugins.kernel;

import org.copula4j.plugins.testkit.FamilyContract;

class KernelContractTest extends FamilyContract {
  KernelContractTest() {
    super(new Kernel(), "kernel([[5, 2, 1, 1], [3, 4, 2, 1], [1, 1, 3, 4], [2, 0.5, 1, 6]])");
  }
}
