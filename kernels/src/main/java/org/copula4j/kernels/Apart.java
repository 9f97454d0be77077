package org.copula4j.kernels;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;

/**
 * Calls a kernel so that the JIT cannot inline it. Deep inside a large caller, as in a program that
 * uses hardly any other kernel, JDK 17 leaves a loop's vectors boxed.
 */
final class Apart {
  /** Not final, since the JIT sees through a constant handle. */
  @SuppressWarnings("FieldCanBeFinal")
  private static MethodHandle handle = find();

  private Apart() {}

  private static MethodHandle find() {
    Class<double[]> column = double[].class;
    try {
      return MethodHandles.lookup()
          .findVirtual(
              Kernel.Call.class,
              "run",
              MethodType.methodType(
                  void.class,
                  ComposedKernels.class,
                  column,
                  column,
                  column,
                  column,
                  double.class,
                  double.class,
                  RandomStream.class,
                  column,
                  int.class));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("a kernel's call has changed", e);
    }
  }

  static void run(
      Kernel.Call call,
      ComposedKernels twin,
      double[] a,
      double[] b,
      double[] c,
      double[] d,
      double s,
      double t,
      RandomStream stream,
      double[] out,
      int n) {
    try {
      handle.invokeExact(call, twin, a, b, c, d, s, t, stream, out, n);
    } catch (RuntimeException | Error e) {
      throw e;
    } catch (Throwable checked) {
      throw new IllegalStateException(checked);
    }
  }
}
