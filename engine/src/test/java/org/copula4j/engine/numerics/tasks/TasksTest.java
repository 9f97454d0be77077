package org.copula4j.engine.numerics.tasks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.Mockito.inOrder;
import static org.mockito.Mockito.mock;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.function.LongFunction;
import org.copula4j.api.CopulaException;
import org.copula4j.api.Execution;
import org.junit.jupiter.api.Test;
import org.mockito.InOrder;

class TasksTest {
  @Test
  void resultsAndProgressArriveInOrder() {
    Execution.ProgressListener listener = mock(Execution.ProgressListener.class);
    List<Long> results = new ArrayList<>();
    Tasks.inOrder(
        Execution.on(ForkJoinPool.commonPool(), 4).reportingTo(listener),
        200,
        i -> i,
        results::add);
    assertThat(results).hasSize(200).isSorted();
    InOrder order = inOrder(listener);
    order.verify(listener).advanced(1, 200);
    order.verify(listener).advanced(200, 200);
  }

  @Test
  void executorThatNeverRunsAnythingCannotStallTheWork() {
    List<Long> results = new ArrayList<>();
    Tasks.inOrder(Execution.on(task -> {}, 3), 50, i -> i, results::add);
    assertThat(results).hasSize(50);
  }

  @Test
  void cancellationStopsTheWork() {
    List<Long> results = new ArrayList<>();
    Execution execution = Execution.parallel().cancelledWhen(() -> results.size() >= 3);
    assertThatThrownBy(() -> Tasks.inOrder(execution, Long.MAX_VALUE, i -> i, results::add))
        .isInstanceOf(CancellationException.class);
    assertThat(results).containsExactly(0L, 1L, 2L);
  }

  @Test
  void failureOfATaskReachesTheCaller() {
    LongFunction<Long> failing =
        i -> {
          throw new CopulaException("task " + i);
        };
    assertThatThrownBy(
            () -> Tasks.inOrder(Execution.on(ForkJoinPool.commonPool(), 2), 9, failing, i -> {}))
        .isInstanceOf(CopulaException.class)
        .hasMessage("task 0");
  }
}
