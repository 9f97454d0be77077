package org.copula4j.engine.gof;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.copula4j.api.CopulaException;

/** Studies of a series of true models, each marked by a number. Immutable. */
public final class PowerCurve {
  private final String name;
  private final double[] values;
  private final List<StudyResult> studies;

  private PowerCurve(String name, double[] values, List<StudyResult> studies) {
    this.name = name;
    this.values = values;
    this.studies = studies;
  }

  /**
   * Runs one study for each value, in order. Studies with one seed share their random numbers,
   * which makes the curve smoother.
   *
   * @param name what the values stand for, such as "weight"
   * @param values one or more finite numbers
   */
  public static PowerCurve of(String name, double[] values, DoubleFunction<StudyResult> study) {
    double[] copy = values.clone();
    if (copy.length == 0 || !Arrays.stream(copy).allMatch(Double::isFinite)) {
      throw new CopulaException("a power curve needs one or more values, all of them finite");
    }
    return new PowerCurve(name, copy, Arrays.stream(copy).mapToObj(study).toList());
  }

  /** Returns what the values stand for. */
  public String name() {
    return name;
  }

  /** Returns the values. */
  public double[] values() {
    return values.clone();
  }

  /** Returns the study at each value. */
  public List<StudyResult> studies() {
    return studies;
  }

  /** Returns the rate of rejection at each value, for a level in (0, 1). */
  public double[] power(double level) {
    return studies.stream().mapToDouble(study -> study.rejectionRate(level)).toArray();
  }
}
