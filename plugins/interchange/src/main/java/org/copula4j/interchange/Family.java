package org.copula4j.interchange;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.copula4j.api.CopulaException;
import org.copula4j.spi.Argument;
import org.copula4j.spi.Definition;

/** The families of vinecopulib: its names, ours, and the ranges that it loads. */
enum Family {
  INDEPENDENCE("Independence"),
  GAUSSIAN("Gaussian", new Cap("rho", -1, 1)),
  T("Student", new Cap("rho", -1, 1), new Cap("df", 2, 50)),
  CLAYTON("Clayton", new Cap("theta", 1e-10, 28)),
  GUMBEL("Gumbel", new Cap("theta", 1, 50)),
  FRANK("Frank", new Cap("theta", -35, 35)),
  JOE("Joe", new Cap("theta", 1, 30)),
  BB1("BB1", new Cap("theta", 0, 7), new Cap("delta", 1, 7)),
  BB6("BB6", new Cap("theta", 1, 6), new Cap("delta", 1, 8)),
  BB7("BB7", new Cap("theta", 1, 6), new Cap("delta", 0.01, 25)),
  BB8("BB8", new Cap("theta", 1, 8), new Cap("delta", 1e-4, 1)),
  TAWN("Tawn", new Cap("psi1", 0, 1), new Cap("psi2", 0, 1), new Cap("theta", 1, 60)),
  KERNEL("TLL");

  /** The closed range of a parameter. */
  record Cap(String name, double least, double most) {}

  final String theirName;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  final List<Cap> caps;

  Family(String theirName, Cap... caps) {
    this.theirName = theirName;
    this.caps = List.of(caps);
  }

  static Optional<Family> theirs(String name) {
    return Stream.of(values()).filter(family -> family.theirName.equalsIgnoreCase(name)).findAny();
  }

  /** Returns the family that a call means, or refuses it by name. */
  static Family of(Definition definition) {
    Optional<Family> named =
        Stream.of(values()).filter(family -> family.ourName().equals(definition.name())).findAny();
    if (named.isEmpty()) {
      throw new CopulaException(
          "vinecopulib has no "
              + definition.name()
              + "; it takes "
              + Stream.of(values()).map(Family::ourName).collect(Collectors.joining(", "))
              + ", their survival forms and flips, and vines of them");
    } else if (!isBuiltIn(definition)) {
      throw new CopulaException(
          "this "
              + definition.name()
              + " is a plugin, and not the built-in family that vinecopulib shares");
    }
    return named.get();
  }

  static boolean isBuiltIn(Definition definition) {
    String name = definition.getClass().getName();
    return name.startsWith("org.copula4j.plugins.") || name.startsWith("org.copula4j.engine.");
  }

  String ourName() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns whether a user's plugin may hold the name, so that a file must say which it means. */
  boolean yieldsName() {
    return this == TAWN || this == KERNEL;
  }

  /** Returns whether a flip only changes the sign of the first parameter, if there is one. */
  boolean isSigned() {
    return this == INDEPENDENCE || this == GAUSSIAN || this == T || this == FRANK;
  }

  void requireWithinCaps(List<Double> parameters) {
    for (int k = 0; k < caps.size(); k++) {
      Cap cap = caps.get(k);
      double value = parameters.get(k);
      if (!(value >= cap.least && value <= cap.most)) {
        throw new CopulaException(
            "vinecopulib takes "
                + cap.name
                + " of "
                + ourName()
                + " from "
                + Argument.of(cap.least)
                + " to "
                + Argument.of(cap.most)
                + " only, but it is "
                + Argument.of(value));
      }
    }
  }
}
