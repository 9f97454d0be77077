package org.copula4j.tests.gof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Function;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Execution;
import org.copula4j.api.Validity;
import org.copula4j.engine.Copulas;
import org.copula4j.engine.data.PseudoObservations;
import org.copula4j.engine.fit.Method;
import org.copula4j.engine.gof.Experiment;
import org.copula4j.engine.gof.GoodnessOfFit;
import org.copula4j.engine.gof.Replicate;
import org.copula4j.engine.gof.TestKind;
import org.copula4j.engine.gof.TestResult;
import org.copula4j.spi.Arguments;
import org.copula4j.spi.CopulaFamily;
import org.copula4j.spi.CopulaFormula;
import org.copula4j.spi.Dependence;
import org.copula4j.spi.Interval;
import org.copula4j.spi.Parameter;
import org.copula4j.spi.Real;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class BootstrapTest {
  private static final PseudoObservations DATA = Data.draws("gumbel(1.5)", 120, 1);

  private static GoodnessOfFit cvm(String model) {
    return Data.COPULAS.goodnessOfFit(TestKind.CVM, model);
  }

  private static List<OptionalDouble> statistics(TestResult result) {
    return result.replicates().stream().map(Replicate::statistic).toList();
  }

  @ParameterizedTest
  @EnumSource(TestKind.class)
  void threadsAndPartsChangeNothing(TestKind kind) throws IOException, ClassNotFoundException {
    GoodnessOfFit test =
        Data.COPULAS.goodnessOfFit(kind, "gumbel(?)").onGrid(4, 4).withReplicates(30);
    TestResult alone = test.on(Execution.sequential()).test(DATA, 7);
    TestResult shared = test.on(Execution.on(ForkJoinPool.commonPool(), 3)).test(DATA, 7);
    List<Replicate> parts = new ArrayList<>(test.bootstrap(DATA, 7).replicates(11, 30));
    for (Replicate replicate : test.bootstrap(DATA, 7).replicates(0, 11)) {
      parts.add(travelled(replicate));
    }
    TestResult merged = test.bootstrap(DATA, 7).result(parts);
    assertThat(statistics(shared)).isEqualTo(statistics(alone)).isEqualTo(statistics(merged));
    assertThat(shared.pValue()).isEqualTo(alone.pValue()).isEqualTo(merged.pValue());
    assertThat(statistics(test.test(DATA, 8))).isNotEqualTo(statistics(alone));
  }

  private static Replicate travelled(Replicate replicate)
      throws IOException, ClassNotFoundException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(replicate);
    }
    try (ObjectInputStream in =
        new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
      return (Replicate) in.readObject();
    }
  }

  @Test
  void wrongPartsAreRefused() {
    Experiment<TestResult> bootstrap = cvm("gumbel(?)").bootstrap(DATA, 1);
    List<Replicate> three = bootstrap.replicates(0, 3);
    assertThatThrownBy(() -> bootstrap.result(three.subList(1, 3)))
        .hasMessageContaining("0 is missing");
    assertThatThrownBy(() -> bootstrap.result(List.of(three.get(0), three.get(0))))
        .hasMessageContaining("twice");
    assertThatThrownBy(() -> cvm("gumbel(?)").bootstrap(DATA, 2).result(three))
        .hasMessageContaining("seed 2");
    assertThatThrownBy(() -> bootstrap.replicates(-1, 3)).isInstanceOf(CopulaException.class);
  }

  @Test
  void progressCountsReplicatesAndCancellingStops() {
    List<Long> steps = new ArrayList<>();
    Execution execution =
        Execution.sequential()
            .reportingTo((done, total) -> steps.add(100 * done / total))
            .cancelledWhen(() -> steps.size() == 3);
    assertThatThrownBy(() -> cvm("gumbel(?)").withReplicates(10).on(execution).test(DATA, 1))
        .isInstanceOf(CancellationException.class);
    assertThat(steps).containsExactly(10L, 20L, 30L);
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void replicatesBeyondTheRangeSitOnItsEdge(Method method) {
    TestResult result =
        cvm("gumbel(?)")
            .using(method)
            .onGrid(3, 3)
            .withReplicates(60)
            .test(Data.draws("gumbel(tau=0.05)", 100, 2), 1);
    assertThat(result.replicates())
        .allMatch(replicate -> replicate.failure().isEmpty() && replicate.estimates()[0] >= 1)
        .anyMatch(replicate -> replicate.estimates()[0] == 1);
  }

  @Test
  void failedReplicatesAreCountedAgainstRejection() {
    PseudoObservations data = Data.draws("frank(-8)", 100, 1);
    GoodnessOfFit test =
        Copulas.loader().add(new Fragile()).load().goodnessOfFit(TestKind.CVM, "fragile(?)");
    TestResult result = test.withReplicates(50).test(data, 1);
    long failed = result.replicates().stream().filter(r -> r.failure().isPresent()).count();
    assertThat(failed).isPositive();
    assertThat(result.pValue()).isGreaterThanOrEqualTo((1.0 + failed) / 51);
    assertThat(result.notes())
        .anyMatch(note -> note.startsWith(failed + " of 50 replicates failed"));
  }

  /** FGM with a cdf that is undefined for a parameter in a stretch next to its least. */
  private static final class Fragile implements CopulaFamily {
    @Override
    public String name() {
      return "fragile";
    }

    @Override
    public String description() {
      return "A family with a faulty cdf";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(Parameter.number("theta", Interval.closed(-1, 1)));
    }

    @Override
    public Dependence create(Arguments arguments) {
      double theta = arguments.number("theta");
      return new CopulaFormula() {
        @Override
        public int dimension() {
          return 2;
        }

        @Override
        public Real cdf(List<Real> u) {
          Real product = u.get(0).times(u.get(1));
          Real tilt = u.get(0).complement().times(u.get(1).complement()).times(theta).plus(1);
          return theta > -0.8 ? product.negate().log() : product.times(tilt);
        }

        @Override
        public Optional<Real> fastLogDensity(List<Real> u) {
          return Optional.of(
              u.get(0)
                  .times(2)
                  .complement()
                  .times(u.get(1).times(2).complement())
                  .times(theta)
                  .log1p());
        }

        @Override
        public OptionalDouble singularMass(int dimension) {
          return OptionalDouble.of(0);
        }

        @Override
        public Optional<Validity> validity(int dimension) {
          return Optional.of(Validity.proved("its density is not negative"));
        }
      };
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "CVM | MPL | t(0.5, 4, dim=3) | t(?matrix, 4) | clayton(?)",
        "ROSENBLATT | ITAU | gumbel(2, dim=3) | gumbel(?) | clayton(?)",
        "CVM | MPL | nested(gumbel(1.3), 1, nested(gumbel(4), 2, 3)) | nested(gumbel(?), ?tree) | gumbel(?)",
        "CVM | IRHO | mix([0.6, 0.4], comonotone, countermonotone) | mix([?, ?], comonotone, countermonotone) | frank(?)",
        "CVM | MPL | comonotone | comonotone | independence"
      })
  void theTrueFamilyStandsAndAnotherFalls(
      TestKind kind, Method method, String truth, String right, String wrong) {
    PseudoObservations data =
        PseudoObservations.builder()
            .allowPerfectDependence()
            .build(Data.COPULAS.parse(truth).sample(250, 1));
    Function<String, TestResult> test =
        model ->
            Data.COPULAS
                .goodnessOfFit(kind, model)
                .using(method)
                .onGrid(5, 5)
                .withReplicates(39)
                .test(data, 1);
    assertThat(test.apply(right).pValue()).isGreaterThan(0.05);
    assertThat(test.apply(wrong).pValue()).isEqualTo(0.025);
  }
}
