package org.codewright.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import org.codewright.support.Durations;
import org.codewright.support.Workers;
import org.junit.jupiter.api.Test;

class BudgetTest {
  @Test
  void aChildChargesItsParentAndEndsWithIt() {
    Budget parent = Budget.unlimited().withWork(10);
    Budget child = parent.withWork(6);
    child.spend(6);
    assertThat(child.expired()).isTrue();
    assertThat(parent.expired()).isFalse();
    Budget next = parent.withWork(100);
    assertThat(next.workLeft()).isEqualTo(4);
    parent.cancel();
    assertThat(next.expired()).isTrue();
  }

  @Test
  void aWorkersFailureStopsTheOthersAndIsRethrown() {
    assertThatThrownBy(
            () ->
                Workers.run(
                    Budget.unlimited().withThreads(3),
                    (budget, worker) -> {
                      InputException.check(worker != 2, "worker 2 failed");
                      while (!budget.expired()) {
                        Thread.onSpinWait();
                      }
                    }))
        .hasMessage("worker 2 failed");
  }

  @Test
  void amountsAreReadAsPeopleWriteThem() {
    assertThat(Durations.parse("1.5m")).isEqualTo(Duration.ofSeconds(90));
    assertThat(Durations.parse("90")).isEqualTo(Duration.ofSeconds(90));
    assertThat(Durations.parseWork("20M")).isEqualTo(20_000_000);
    for (String bad : List.of("", "0s", "-1s", "5 weeks", "1e9")) {
      assertThatThrownBy(() -> Durations.parse(bad)).isInstanceOf(InputException.class);
    }
  }
}
