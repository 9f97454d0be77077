package org.copula4j.kernels;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Chooses the implementation of the kernels, loading no vector class unless told to. */
final class KernelSwitch {
  private static final Kernels CURRENT =
      choose(System.getProperty("copula4j.simd"), System.getenv("COPULA_SIMD"));

  private KernelSwitch() {}

  static Kernels current() {
    return CURRENT;
  }

  static String description() {
    return (CURRENT instanceof AdaptiveKernels ? SimdModule.kernels() : CURRENT).toString();
  }

  /** The property overrides the environment. Only the property can force cold vector code. */
  static Kernels choose(@Nullable String property, @Nullable String environment) {
    if (says(property != null ? property : environment, "off") || !SimdModule.mayBeAvailable()) {
      return ScalarKernels.INSTANCE;
    }
    return says(property, "on")
        ? AdaptiveKernels.switchedOver()
        : new AdaptiveKernels(
            SimdModule.isLoaded() ? AdaptiveKernels.EAGER : AdaptiveKernels.THRIFTY);
  }

  private static boolean says(@Nullable String setting, String word) {
    return setting != null && setting.strip().toLowerCase(Locale.ROOT).equals(word);
  }
}
