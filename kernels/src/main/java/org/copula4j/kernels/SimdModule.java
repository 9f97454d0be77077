package org.copula4j.kernels;

import java.util.Optional;

/**
 * Finds the incubating Vector API. An application adds it with {@code --add-modules}, which prints
 * a warning at every start. The {@code copula} command instead opens the JDK's module loader in its
 * manifest, so that the module is loaded silently, and only once a job is long enough to gain.
 */
final class SimdModule {
  private static final String NAME = "jdk.incubator.vector";
  private static final String LOADER_PACKAGE = "jdk.internal.module";

  private SimdModule() {}

  static boolean isLoaded() {
    return ModuleLayer.boot().findModule(NAME).isPresent();
  }

  static boolean mayBeAvailable() {
    return isLoaded()
        || Object.class.getModule().isExported(LOADER_PACKAGE, SimdModule.class.getModule());
  }

  /** Returns the vector kernels, or the scalar ones where this JVM or processor has no others. */
  static ComposedKernels kernels() {
    Optional<Module> module = ModuleLayer.boot().findModule(NAME).or(SimdModule::load);
    if (module.isEmpty()) {
      return ScalarKernels.INSTANCE;
    }
    SimdModule.class.getModule().addReads(module.get());
    return VectorKernels.ifSupported();
  }

  private static Optional<Module> load() {
    try {
      Class<?> modules = Class.forName(LOADER_PACKAGE + ".Modules");
      return Optional.of((Module) modules.getMethod("loadModule", String.class).invoke(null, NAME));
    } catch (ReflectiveOperationException e) {
      return Optional.empty(); // The scalar twins give the same results.
    }
  }
}
