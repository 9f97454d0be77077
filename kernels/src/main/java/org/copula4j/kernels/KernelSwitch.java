package org.copula4j.kernels;

/** Chooses the implementation of the kernels. */
final class KernelSwitch {
  private static final Kernels SCALAR = new ScalarKernels();

  private KernelSwitch() {}

  static Kernels current() {
    return SCALAR;
  }

  static String description() {
    return "scalar";
  }
}
