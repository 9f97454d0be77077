package org.copula4j.engine.model.boxes;

import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Execution;
import org.copula4j.engine.model.ArchimedeanFormula;
import org.copula4j.engine.model.ForwardingFormula;
import org.copula4j.engine.model.Model;
import org.copula4j.engine.model.Reflected;
import org.copula4j.engine.model.Variables;
import org.copula4j.engine.numerics.formula.Guard;
import org.copula4j.engine.numerics.formula.Program;
import org.copula4j.engine.numerics.formula.Tolerance;
import org.copula4j.engine.numerics.tasks.Tasks;
import org.copula4j.spi.CopulaFormula;
import org.copula4j.spi.Real;

/**
 * Scores boxes by the signed sum over their corners. Rows whose coordinates play the same roles
 * form a group, and each corner of a group is one run of a program over its columns.
 */
final class Corners {
  /**
   * Where a sum has cancelled to this share of its terms, the density's integral starts to count.
   */
  private static final double DOUBTFUL = 1e-9;

  /** From here on only the integral counts; the blend between keeps the likelihood continuous. */
  private static final double LOST = 1e-11;

  /** For the corners, whose differences cancel further. */
  static final Tolerance PROBABILITY = Tolerance.relative(1e-12);

  /** Given several points, a corner is a ratio of densities, and need be no surer than they are. */
  private static final Tolerance RATIO = Tolerance.relative(1e-9);

  private static final Tolerance LOG_DENSITY = Tolerance.logarithmic(5e-10);
  private static final int MOST_ROWS_IN_A_GROUP = 8192;

  private static final GaussIntegrator NODES = new GaussIntegratorFactory().legendre(4, 0, 1);

  /** What a coordinate is, in the order in which a group lists them. */
  private enum Role {
    POINT,
    /** An interval short enough for a few nodes, which spare a cdf that is itself an integral. */
    SHORT,
    /** An interval that starts at 0, where the cdf vanishes. */
    LOW,
    INNER,
    /** An interval that ends at 1, where the variable drops out. */
    HIGH
  }

  /** The roles of a group's coordinates, and the variables that play them. */
  private record Shape(List<Role> roles, List<Integer> variables) {}

  /** Rows of one shape; their ends are held as [coordinate][row]. */
  static final class Group {
    private final Shape shape;
    private final int[] rows;
    final int points;
    final double[][] lower;
    final double[][] upper;

    private Group(Shape shape, int[] rows) {
      this.shape = shape;
      this.rows = rows;
      this.points = Collections.frequency(shape.roles, Role.POINT);
      this.lower = new double[shape.roles.size()][rows.length];
      this.upper = new double[shape.roles.size()][rows.length];
    }
  }

  /** What decides how rows are grouped. */
  private record Kind(Set<Integer> flipped, boolean exchangeable, boolean costlyCdf) {}

  /** A margin's log-density, or else the chance of its later variables given its first. */
  private record Piece(List<Integer> variables, int given, boolean isDensity) {}

  private final Model model;
  private final Kind kind;
  private final Map<Piece, Program> programs = new ConcurrentHashMap<>();

  Corners(Model model) {
    CopulaFormula formula = ForwardingFormula.unwrap(model.formula());
    this.model = model;
    this.kind =
        new Kind(
            formula instanceof Reflected reflected ? reflected.flipped() : Set.of(),
            Reflected.unreflected(formula) instanceof ArchimedeanFormula,
            formula.ellipticalForm().isPresent() && model.dimension() == 2);
  }

  double[] logs(Boxes boxes, Execution execution) {
    List<Group> groups = boxes.groups(kind, () -> group(boxes));
    double[] logs = new double[boxes.size()];
    Iterator<Group> next = groups.iterator();
    Tasks.inOrder(
        boxes.size() < MOST_ROWS_IN_A_GROUP
            ? Execution.sequential().cancelledWhen(execution::isCancelled)
            : execution,
        groups.size(),
        index -> logs(groups.get((int) index)),
        found -> {
          int[] rows = next.next().rows;
          for (int i = 0; i < rows.length; i++) {
            logs[rows[i]] = found[i];
          }
        });
    return logs;
  }

  private List<Group> group(Boxes boxes) {
    Map<Shape, List<Integer>> members = new LinkedHashMap<>();
    for (int row = 0; row < boxes.size(); row++) {
      int at = row;
      List<Integer> order = order(boxes, row);
      List<Role> roles = order.stream().map(j -> role(boxes, at, j)).toList();
      members
          .computeIfAbsent(
              new Shape(roles, kind.exchangeable ? Variables.first(order.size()) : order),
              shape -> new ArrayList<>())
          .add(row);
    }
    List<Group> groups = new ArrayList<>();
    members.forEach(
        (shape, rows) ->
            Lists.partition(rows, MOST_ROWS_IN_A_GROUP)
                .forEach(part -> groups.add(fill(new Group(shape, Ints.toArray(part)), boxes))));
    return groups;
  }

  private Group fill(Group group, Boxes boxes) {
    for (int i = 0; i < group.rows.length; i++) {
      int row = group.rows[i];
      List<Integer> order = kind.exchangeable ? order(boxes, row) : group.shape.variables;
      for (int c = 0; c < order.size(); c++) {
        int j = order.get(c);
        boolean flipped = kind.flipped.contains(j);
        group.lower[c][i] = flipped ? 1 - boxes.upper(row, j) : boxes.lower(row, j);
        group.upper[c][i] = flipped ? 1 - boxes.lower(row, j) : boxes.upper(row, j);
      }
    }
    return group;
  }

  /** Returns the variables that a row has, by role. */
  private List<Integer> order(Boxes boxes, int row) {
    List<Integer> order = new ArrayList<>();
    for (int j = 0; j < boxes.dimension(); j++) {
      if (!boxes.isMissing(row, j)) {
        order.add(j);
      }
    }
    order.sort(Comparator.comparing(j -> role(boxes, row, j)));
    return order;
  }

  private Role role(Boxes boxes, int row, int j) {
    boolean low = boxes.lower(row, j) == 0;
    if (boxes.isPoint(row, j)) {
      return Role.POINT;
    } else if (!low && boxes.upper(row, j) < 1) {
      return kind.costlyCdf
              && !boxes.isPoint(row, 1 - j)
              && boxes.isShort(row, j)
              && (j == 0 || !boxes.isShort(row, 0))
          ? Role.SHORT
          : Role.INNER;
    }
    return low == kind.flipped.contains(j) ? Role.HIGH : Role.LOW;
  }

  private double[] logs(Group group) {
    int count = group.shape.roles.size();
    double[] logs = new double[group.rows.length];
    if (count < 2) {
      return logs;
    } else if (group.shape.roles.get(0) == Role.SHORT) {
      return meanOverNodes(group);
    } else if (count - group.points > Boxes.MOST_INTERVALS) {
      throw tooManyIntervals(group, Boxes.MOST_INTERVALS);
    } else if (group.points > 1) {
      logs = density(group, group.points).evaluate(Arrays.copyOf(group.lower, group.points))[0];
    }
    if (count > group.points) {
      addIntervals(group, logs);
    }
    return logs;
  }

  private double[] meanOverNodes(Group pairs) {
    Group atNode =
        new Group(
            new Shape(List.of(Role.POINT, pairs.shape.roles.get(1)), pairs.shape.variables),
            pairs.rows);
    atNode.lower[1] = pairs.lower[1];
    atNode.upper[1] = pairs.upper[1];
    double[] mean = new double[pairs.rows.length];
    Arrays.fill(mean, Double.NEGATIVE_INFINITY);
    for (int node = 0; node < NODES.getNumberOfPoints(); node++) {
      double share = NODES.getPoint(node);
      double logWeight = StrictMath.log(NODES.getWeight(node));
      Arrays.setAll(
          atNode.lower[0],
          i -> pairs.lower[0][i] + share * (pairs.upper[0][i] - pairs.lower[0][i]));
      atNode.upper[0] = atNode.lower[0];
      double[] logs = logs(atNode);
      Arrays.setAll(mean, i -> RowLikelihoods.logOfSum(mean[i], logWeight + logs[i]));
    }
    return mean;
  }

  private CopulaException tooManyIntervals(Group group, int most) {
    return new CopulaException(
        "a row has "
            + (group.shape.roles.size() - group.points)
            + " tied or censored values, but this model can difference at most "
            + most
            + "; take fewer columns, or an elliptical model");
  }

  /** Adds to the log-density of each row's points what its intervals contribute. */
  private void addIntervals(Group group, double[] logs) {
    double[] sums = new double[logs.length];
    double[] squares = new double[logs.length];
    int low = group.points + Collections.frequency(group.shape.roles, Role.LOW);
    for (int corner = 0; corner < 1 << (group.lower.length - low); corner++) {
      double[] terms = corner(group, low, corner);
      double sign = Integer.bitCount(corner) % 2 == 0 ? 1 : -1;
      for (int i = 0; i < sums.length; i++) {
        sums[i] += sign * terms[i];
        squares[i] += terms[i] * terms[i];
      }
    }
    for (int i = 0; i < logs.length; i++) {
      if (logs[i] == Double.NEGATIVE_INFINITY) {
        continue;
      }
      double volume = 1;
      for (int c = group.points; c < group.lower.length; c++) {
        volume *= group.upper[c][i] - group.lower[c][i];
      }
      double share = sums[i] / Math.sqrt(squares[i]);
      if (squares[i] > 0 && share >= DOUBTFUL) {
        logs[i] += StrictMath.log(sums[i] / volume);
      } else {
        double integral = DensityIntegral.logMean(density(group, group.lower.length), group, i);
        double trust =
            squares[i] > 0 && share > LOST
                ? StrictMath.log(share / LOST) / StrictMath.log(DOUBTFUL / LOST)
                : 0;
        double differenced = logs[i] + StrictMath.log(sums[i] / volume);
        // The rule's nodes can all miss a sliver of the support.
        logs[i] =
            trust == 0
                ? integral
                : Double.isFinite(integral)
                    ? trust * differenced + (1 - trust) * integral
                    : differenced;
      }
    }
  }

  /** Evaluates the corner whose bits mark the coordinates, from {@code low} on, at lower ends. */
  private double[] corner(Group group, int low, int corner) {
    List<Integer> variables = new ArrayList<>();
    List<double[]> columns = new ArrayList<>();
    for (int c = 0; c < group.lower.length; c++) {
      boolean atLower = c >= low && (corner >> (c - low) & 1) == 1;
      if (atLower || group.shape.roles.get(c) != Role.HIGH) {
        variables.add(kind.exchangeable ? variables.size() : group.shape.variables.get(c));
        columns.add((atLower ? group.lower : group.upper)[c]);
      }
    }
    if (columns.size() == group.points) {
      double[] ones = new double[group.rows.length];
      Arrays.fill(ones, 1);
      return ones;
    } else if (columns.size() == 1) {
      return columns.get(0);
    }
    Program program = program(new Piece(variables, group.points, /* isDensity= */ false));
    if (columns.size() - group.points > 2 && program.callsProcedure() && !kind.exchangeable) {
      throw tooManyIntervals(group, 2);
    }
    return Guard.of(program, group.points > 1 ? RATIO : PROBABILITY)
        .evaluate(columns.toArray(double[][]::new))[0];
  }

  private Guard density(Group group, int count) {
    return Guard.of(
        program(new Piece(group.shape.variables.subList(0, count), count, /* isDensity= */ true)),
        LOG_DENSITY);
  }

  private Program program(Piece piece) {
    return programs.computeIfAbsent(
        piece,
        key ->
            // Reflecting the boxes spares a reflected cdf its own sum over subsets, which cancels
            // too.
            model.compile(
                piece,
                piece.variables.size(),
                (formula, u) -> List.of(formula(piece, Reflected.unreflected(formula), u))));
  }

  private static Real formula(Piece piece, CopulaFormula whole, List<Real> u) {
    // Rising order lets a formula see that it is asked for itself, and not for a margin.
    List<Integer> rising = piece.variables.stream().sorted().toList();
    List<Real> point = rising.stream().map(j -> u.get(piece.variables.indexOf(j))).toList();
    CopulaFormula margin = Variables.margin(whole, rising);
    List<Integer> given = piece.variables.subList(0, piece.given);
    if (piece.isDensity) {
      return margin.logDensity(point);
    } else if (given.isEmpty()) {
      return margin.cdf(point);
    }
    Real partial = margin.partial(point, given.stream().map(rising::indexOf).toList());
    return given.size() == 1
        ? partial
        : partial.over(Variables.margin(whole, given).logDensity(u.subList(0, given.size())).exp());
  }
}
