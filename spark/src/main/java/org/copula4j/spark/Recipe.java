package org.copula4j.spark;

import com.google.common.base.Suppliers;
import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.io.Serializable;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Supplier;
import org.copula4j.engine.Copulas;

/** How an executor builds something from model text and its own plugins, once for all its tasks. */
final class Recipe<T> implements Serializable {
  /** Captures text and numbers only. */
  interface Steps<T> extends Function<Copulas, T>, Serializable {}

  private static final long serialVersionUID = 1;
  private static final Cache<UUID, Supplier<?>> BUILT =
      CacheBuilder.newBuilder().softValues().maximumSize(16).build();

  private final UUID id = UUID.randomUUID();
  private final Installation installation;
  private final Map<String, String> needs;
  private final Steps<T> steps;

  Recipe(Installation installation, Map<String, String> needs, Steps<T> steps) {
    this.installation = installation;
    this.needs = needs;
    this.steps = steps;
  }

  @SuppressWarnings("unchecked") // An id belongs to one recipe.
  T get() {
    return (T)
        BUILT
            .asMap()
            .computeIfAbsent(
                id, key -> Suppliers.memoize(() -> steps.apply(installation.onExecutor(needs))))
            .get();
  }
}
