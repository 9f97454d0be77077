package org.copula4j.cli.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.copula4j.api.Copula;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Estimate;
import org.copula4j.api.Measure;
import org.copula4j.cli.output.Destination;
import org.copula4j.cli.output.ModelLabel;
import org.copula4j.cli.output.VineEdges;
import org.copula4j.engine.describe.Description;
import org.copula4j.engine.joint.JointDistribution;
import org.copula4j.engine.margin.Margin;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "describe",
    description = "Show a model's tau, rho, tail dependence, singular mass and symmetries.",
    footer = {
      "%nExamples:",
      "  copula describe 'outer(frank(2.5), power(3.34))'",
      "  copula describe 'frank(tau=0.5)' --dim 3 --json",
      "  copula describe 'gumbel(2)' --margin 'lognormal(0, 1)' --margin 'poisson(3)'",
      "  copula describe 'joe({theta})' --for theta=1.5,2,4 --what tau,rho"
    })
public final class DescribeCommand extends Subcommand {
  private static final List<String> OTHERS =
      List.of(
          "singular_mass", "symmetry", "kendall_function", "ranges", "pearson", "edges", "order");
  private static final double[] LEVELS = {0.01, 0.1, 0.25, 0.5, 0.75, 0.9};
  private static final int QUICK_KENDALL_DIMENSION = 100;

  /** Up to these dimensions, a vine's matrices of tau and rho, and of tails, take seconds. */
  private static final int QUICK_RANK_DIMENSION = 30;

  private static final int QUICK_TAIL_DIMENSION = 5;

  @Mixin private ModelArgument model = new ModelArgument();
  @Mixin private MarginOptions margins = new MarginOptions();

  @Option(
      names = "--what",
      split = ",",
      paramLabel = "NAME",
      description =
          "Any of tau, rho, lambda_lower, lambda_upper, chi_bar_lower, chi_bar_upper, singular_mass,"
              + " symmetry, kendall_function, ranges, pearson, and a vine's edges and order. Default: all, but Kendall's function and a vine's matrices only"
              + " where they are quick, and Pearson's correlation only with margins.")
  private List<String> what = new ArrayList<>();

  @Option(
      names = "--kendall",
      split = ",",
      paramLabel = "T",
      description = "The levels of Kendall's function.")
  private List<Double> levels = new ArrayList<>();

  @Option(
      names = "--for",
      paramLabel = "NAME=A,B,...",
      description =
          "Tabulate measures, with each value in place of {NAME} in the model. Repeatable.")
  private List<String> loops = new ArrayList<>();

  @Option(names = "--json", description = "Print JSON, with matrices above two dimensions.")
  private boolean json;

  @Override
  protected int execute(Destination out) {
    List<String> names = names();
    if (!loops.isEmpty()) {
      if (margins.areGiven()) {
        throw new CopulaException("--for tabulates measures of the copula; leave out --margin");
      }
      MeasureTable table = MeasureTable.of(model.text(copulas()), loops, names);
      table.fill(text -> model.with(text).copula(copulas()), this::note);
      table.write(out, json);
      return 0;
    }
    Copula copula = model.copula(copulas(), margins.leastDimension());
    Optional<JointDistribution> joint = margins.applyTo(copula, model);
    if (joint.isEmpty() && names.contains("pearson")) {
      throw new CopulaException("Pearson's correlation depends on the margins; give --margin");
    }
    Findings findings = new Findings(copula, model.names(), json, this::note);
    joint.ifPresent(law -> label(law, findings));
    describe(copula, names, findings);
    if (joint.isPresent() && (names.isEmpty() || names.contains("pearson"))) {
      findings.belongTo(Findings.Owner.JOINT);
      PearsonFindings.add(joint.get(), findings, this);
    }
    endProgress();
    findings.write(out);
    return 0;
  }

  private void label(JointDistribution joint, Findings findings) {
    findings.belongTo(Findings.Owner.COPULA);
    if (joint.margins().stream().anyMatch(Margin::hasAtoms)) {
      String clause =
          "a discrete margin has ties, so tau, rho and the tails of the joint law, and of its samples, differ from those of the copula";
      findings.addRemark(clause);
      remark(clause);
    }
  }

  private void describe(Copula copula, List<String> names, Findings findings) {
    Predicate<String> wanted = name -> names.isEmpty() || names.contains(name);
    Description description = Description.of(copula);
    addVine(copula, names, findings);
    List<String> slow = new ArrayList<>();
    MeasureTable.MEASURES.forEach(
        (name, measure) -> {
          boolean ofRanks = measure == Measure.KENDALL_TAU || measure == Measure.SPEARMAN_RHO;
          if (!wanted.test(name)) {
            return;
          } else if (!description.hasRoughMeasures()) {
            findings.addMatrix(
                name, () -> description.matrix(measure, execution("Computing " + name)));
          } else if (names.isEmpty()
              && copula.dimension() > (ofRanks ? QUICK_RANK_DIMENSION : QUICK_TAIL_DIMENSION)) {
            slow.add(name);
            findings.leaveOut(name);
          } else {
            findings.addRough(
                name,
                RoughMatrix.of(description, measure, copula.dimension()),
                /* wasNamed= */ !names.isEmpty());
          }
        });
    if (!slow.isEmpty()) {
      remark(
          "a vine's measures of all pairs are integrals, so these are left out unless --what names them: "
              + String.join(", ", slow));
    }
    if (wanted.test("singular_mass")) {
      findings.addNumber("singular_mass", copula::singularMass);
    }
    if (wanted.test("symmetry")) {
      findings.addFlag("exchangeable", description::isExchangeable);
      findings.addFlag("radially_symmetric", description::isRadiallySymmetric);
    }
    if (wanted.test("ranges")) {
      findings.addRanges(description::ranges);
    }
    if (names.contains("kendall_function") || !levels.isEmpty()) {
      double[] at =
          levels.isEmpty() ? LEVELS : levels.stream().mapToDouble(Double::doubleValue).toArray();
      List<Estimate> values = description.kendallFunction(at);
      findings.addKendallFunction(at, () -> values);
    } else if (names.isEmpty()
        && description.hasExactKendallFunction()
        && copula.dimension() <= QUICK_KENDALL_DIMENSION) {
      findings.addKendallFunction(LEVELS, () -> description.kendallFunction(LEVELS));
    }
  }

  private void addVine(Copula copula, List<String> names, Findings findings) {
    Optional<VineEdges> vine = VineEdges.of(copula, model.names());
    if (vine.isEmpty() && (names.contains("edges") || names.contains("order"))) {
      throw new CopulaException(
          "only a vine has edges and an order, and this is " + ModelLabel.of(copula));
    }
    if (names.isEmpty() || names.contains("order")) {
      vine.ifPresent(findings::addOrder);
    }
    if (names.isEmpty() || names.contains("edges")) {
      vine.ifPresent(
          edges ->
              findings.addEdges(edges, names.isEmpty() ? VineEdges.USUAL_ROWS : Integer.MAX_VALUE));
    }
  }

  private List<String> names() {
    List<String> known = new ArrayList<>(MeasureTable.MEASURES.keySet());
    if (loops.isEmpty()) {
      known.addAll(OTHERS);
    } else if (!levels.isEmpty()) {
      throw new CopulaException("--for tabulates measures of a pair; leave out --kendall");
    }
    List<String> names = OptionValues.fieldNames(what);
    for (String name : names) {
      if (!known.contains(name)) {
        throw new CopulaException(
            "--what "
                + name
                + " is not available"
                + (loops.isEmpty() ? "" : " with --for")
                + "; choose from "
                + String.join(", ", known));
      }
    }
    return names;
  }
}
