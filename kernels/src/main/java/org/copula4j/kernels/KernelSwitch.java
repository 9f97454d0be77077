package org.copula4j.kernels;

import java.util.Locale;
import java.util.Optional;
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
    return (CURRENT instanceof AdaptiveKernels ? VectorKernels.ifSupported() : CURRENT).toString();
  }

  /** The property overrides the environment. Only the property can force cold vector code. */
  static Kernels choose(@Nullable String property, @Nullable String environment) {
    if (says(property != null ? property : environment, "off") || !linkVectorModule()) {
      return ScalarKernels.INSTANCE;
    }
    return says(property, "on") ? VectorKernels.ifSupported() : new AdaptiveKernels();
  }

  private static boolean says(@Nullable String setting, String word) {
    return setting != null && setting.strip().toLowerCase(Locale.ROOT).equals(word);
  }

  /** Lets this module read the Vector API, and returns whether the JVM was started with it. */
  private static boolean linkVectorModule() {
    Optional<Module> module = ModuleLayer.boot().findModule("jdk.incubator.vector");
    if (module.isPresent()) {
      KernelSwitch.class.getModule().addReads(module.get());
    }
    return module.isPresent();
  }
}
