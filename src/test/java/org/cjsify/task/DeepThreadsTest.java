package org.cjsify.task;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class DeepThreadsTest {
  @Test
  void aStackThatTheSystemRefusesIsAskedForAgainSmaller() throws InterruptedException {
    long beyondAnyAddressSpace = 1L << 58;
    AtomicInteger runs = new AtomicInteger();
    DeepThreads.start("deep", runs::incrementAndGet, true, beyondAnyAddressSpace).join();
    assertThat(runs).hasValue(1);
  }
}
