package org.copula4j.benchmarks.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.copula4j.benchmarks.protocol.Job;
import org.copula4j.benchmarks.protocol.Subject;
import org.copula4j.benchmarks.protocol.Task;
import org.copula4j.benchmarks.protocol.Timing;
import org.copula4j.benchmarks.protocol.Timing.Status;
import org.copula4j.benchmarks.report.Target.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArithmeticTest {
  private static final Job JOB = Job.of(Task.LOGLIK, Subject.main("gumbel"), 2, 100);
  private static final Timing OURS = Timing.measured("ours", 2, 1000);
  private static final Figure LACKING = Figure.of(Double.NaN);

  @Test
  void leadIsOverTheFastestRouteThatAgrees() {
    Map<String, List<Timing>> peers = new LinkedHashMap<>();
    peers.put("none", List.of(Timing.none(Status.UNSUPPORTED, "no such family")));
    peers.put(
        "wrong", List.of(Timing.measured("a", 1, 1000.01), Timing.measured("b", 1, Double.NaN)));
    peers.put("two", List.of(Timing.measured("slow", 30, 1000), Timing.measured("fast", 9, 1000)));
    peers.put("cut", List.of(Timing.capped("c", 10)));
    Contest contest = Contest.judged(JOB, OURS, peers);
    assertThat(contest.bestRoutes())
        .extracting(Timing::status)
        .containsExactly(Status.UNSUPPORTED, Status.DIFFERS, Status.MEASURED, Status.CAPPED);
    assertThat(contest.lead()).isEqualTo(Figure.of(4.5));
  }

  @Test
  void capBoundsThePeerButNeverFlattersUs() {
    Timing capped = Timing.capped("c", 10);
    assertThat(Figure.ratio(capped, OURS)).isEqualTo(new Figure(5, true));
    assertThat(Figure.ratio(OURS, capped).isMeasured()).isFalse();
    assertThat(Contest.judged(JOB, OURS, Map.of()).lead().isMeasured()).isFalse();
  }

  @Test
  void geometricMeanNeedsEveryCase() {
    Figure mean = Figure.geometricMean(List.of(Figure.of(2), Figure.of(4), new Figure(27, true)));
    assertThat(mean.value()).isCloseTo(6, within(1e-12));
    assertThat(mean.isLowerBound()).isTrue();
    assertThat(Figure.geometricMean(List.of(Figure.of(2), LACKING)).isMeasured()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "4, false, HOLDS, HOLDS",
    "3.999, false, MISSED, HOLDS",
    "4.001, false, HOLDS, MISSED",
    "3, true, UNDECIDED, UNDECIDED",
    "5, true, HOLDS, MISSED",
    "NaN, false, UNDECIDED, UNDECIDED"
  })
  void verdictAgainstFour(double value, boolean isBound, Verdict atLeast, Verdict atMost) {
    Figure figure = new Figure(value, isBound);
    assertThat(Target.atLeast("", 4, figure).verdict()).isEqualTo(atLeast);
    assertThat(Target.atMost("", 4, figure).verdict()).isEqualTo(atMost);
  }

  @Test
  void oneMissOutweighsALackingCase() {
    Map<String, Figure> figures = Map.of("a", Figure.of(9), "b", LACKING, "c", Figure.of(3));
    Target missed = Target.atLeast("", 4, figures);
    assertThat(missed.verdict()).isEqualTo(Verdict.MISSED);
    assertThat(missed.cases(Verdict.MISSED)).containsExactly("c");
    assertThat(missed.worst()).isEqualTo(Figure.of(3));
    assertThat(Target.atLeast("", 2, figures).verdict()).isEqualTo(Verdict.UNDECIDED);
    assertThat(Target.atMost("", 4, figures).worst()).isEqualTo(Figure.of(9));
  }

  @ParameterizedTest
  @CsvSource({
    "0.04567, 0.0457",
    "2, 2.00",
    "9.996, 10.0",
    "123.4, 123",
    "45678, '45,700'",
    "NaN, -"
  })
  void figuresHaveThreeDigits(double value, String text) {
    assertThat(Figure.of(value)).hasToString(text);
  }

  @Test
  void tableSetsFiguresRight() {
    MarkdownTable table = new MarkdownTable("Case", List.of("Seconds"));
    table.add("a|b", new Figure(10, true));
    assertThat(table).hasToString("| Case | Seconds |\n| ---- | ------: |\n| a\\|b |  > 10.0 |\n");
  }
}
