package org.copula4j.engine.fit.unknowns;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Gives unknowns the shortest names that tell them apart: theta, frank.theta, frank#2.theta. */
final class ParameterNames {
  /** One call in a term. Two calls of one family are different owners. */
  static final class Owner {
    private final String name;

    Owner(String name) {
      this.name = name;
    }
  }

  private final List<Owner> owners = new ArrayList<>();
  private final List<String> names = new ArrayList<>();

  /** Adds an unknown, and returns its index. */
  int add(Owner owner, String name) {
    owners.add(owner);
    names.add(name);
    return names.size() - 1;
  }

  int size() {
    return names.size();
  }

  long ownerCount() {
    return owners.stream().distinct().count();
  }

  List<String> distinct() {
    List<Owner> all = owners.stream().distinct().toList();
    if (all.size() < 2) {
      return List.copyOf(names);
    }
    Map<Owner, String> prefixes = new HashMap<>();
    for (Owner owner : all) {
      List<Owner> alike = all.stream().filter(other -> other.name.equals(owner.name)).toList();
      prefixes.put(owner, owner.name + (alike.size() > 1 ? "#" + (alike.indexOf(owner) + 1) : ""));
    }
    return IntStream.range(0, names.size())
        .mapToObj(i -> prefixes.get(owners.get(i)) + "." + names.get(i))
        .toList();
  }
}
