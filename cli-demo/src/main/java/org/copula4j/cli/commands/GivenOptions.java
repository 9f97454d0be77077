package org.copula4j.cli.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.copula4j.api.Copula;
import org.copula4j.cli.output.JsonObject;
import org.copula4j.cli.output.NumberText;
import org.copula4j.engine.joint.JointDistribution;
import org.copula4j.engine.stress.Stress;
import picocli.CommandLine.Option;

/** The conditions of a stress scenario. */
public final class GivenOptions {
  @Option(
      names = "--given",
      split = ",",
      paramLabel = "CONDITION",
      description =
          "A variable, one of = <= >= < >, and a value on the scale of the output or a quantile, as in 'DAX<=-0.03' or 1=99%%. Repeatable.")
  private List<String> texts = new ArrayList<>();

  public List<String> texts() {
    return texts;
  }

  /** Returns a command's model under the conditions, with its margins if it has any. */
  public Stress applyTo(Copula copula, Optional<JointDistribution> joint, ModelArgument model) {
    return joint
        .map(Stress::of)
        .orElseGet(
            () -> model.names().isEmpty() ? Stress.of(copula) : Stress.of(copula, model.names()))
        .given(texts);
  }

  /** Says how likely the conditions are, if they have a probability. */
  public static void report(Subcommand command, Stress stress) {
    stress
        .probability()
        .ifPresent(
            chance ->
                command.remark(
                    "the scenario has a probability of "
                        + (chance.error() > 1e-4 * chance.value()
                            ? "about " + NumberText.significant(chance.value(), 2)
                            : NumberText.significant(chance.value(), 4))
                        + (stress.hasExactValues() ? ", given its exact values" : "")));
  }

  static JsonObject addTo(JsonObject object, Stress stress) {
    if (!stress.conditions().isEmpty()) {
      object.put("given", stress.conditions());
      stress
          .probability()
          .ifPresent(
              chance ->
                  object
                      .put("given_probability", chance.value())
                      .put("given_probability_std_error", chance.error() / 3));
    }
    return object;
  }
}
