package org.jspi18n.benchmarks;

import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Times rivals in short turns, round after round, so that a busy machine slows all alike. JMH would
 * run them one after another.
 */
final class Race {
  private static final Duration TURN = Duration.ofMillis(20);
  private static final int ROUNDS = 41;
  private static final int RUNS_A_ROUND = 2000;
  private static final int RUNS_TO_COMPILE = 20_000;

  private Race() {}

  /**
   * Runs the rivals until the JIT has nothing left to do. That takes long: each tag of a page is a
   * method of its own.
   */
  static void warmUp(Collection<? extends Runnable> rivals) {
    boolean compiling = true;
    for (int runs = 0; runs < RUNS_TO_COMPILE || compiling; runs += RUNS_A_ROUND) {
      long elsewhere = cpuOfOtherThreads();
      long start = System.nanoTime();
      rivals.forEach(rival -> IntStream.range(0, RUNS_A_ROUND).forEach(i -> rival.run()));
      compiling = cpuOfOtherThreads() - elsewhere > (System.nanoTime() - start) / 10;
    }
  }

  /** The JIT's own count stands still during a compilation, and one page can take it a minute. */
  private static long cpuOfOtherThreads() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos()
        - ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
  }

  /** Each rival's median microseconds a run. */
  static double[] micros(List<? extends Runnable> rivals) {
    return medians(
        rivals.stream().<Supplier<Double>>map(rival -> () -> turn(rival, TURN)).toList(), ROUNDS);
  }

  static double[] medians(List<Supplier<Double>> measures, int rounds) {
    double[][] samples = new double[measures.size()][rounds];
    for (int round = 0; round < rounds; round++) {
      for (int i = 0; i < measures.size(); i++) {
        int next = (round + i) % measures.size();
        samples[next][round] = measures.get(next).get();
      }
    }
    return Stream.of(samples)
        .mapToDouble(each -> Arrays.stream(each).sorted().toArray()[rounds / 2])
        .toArray();
  }

  /** The microseconds a run, over one turn. */
  static double turn(Runnable rival, Duration length) {
    long start = System.nanoTime();
    long runs = 0;
    long elapsed;
    do {
      rival.run();
      runs++;
      elapsed = System.nanoTime() - start;
    } while (elapsed < length.toNanos());
    return elapsed / 1000.0 / runs;
  }
}
