package org.lobsterpot.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.lobsterpot.internal.core.heuristics.Sources;

class ProgressTest {
  private static String errorsOf(String... words) {
    StringWriter err = new StringWriter();
    PrintWriter out = new PrintWriter(new StringWriter());
    assertThat(Main.run(words, out, new PrintWriter(err), Duration.ofMillis(5))).isZero();
    return err.toString();
  }

  @Test
  void aSlowCountSaysHowFarItIs() {
    assertThat(errorsOf("count", "--spine=150", "--heuristic", Sources.DEPTH_FIRST.toString()))
        .containsPattern("after 0:0\\d:\\d\\d, compiling my-dfs: [\\d,]+ of the [\\d,]+ states")
        .containsPattern("after 0:0\\d:\\d\\d, counting: [1-9]\\d%");
  }

  @Test
  void udcrgensBenchmarkSaysHowFarItIsUnlessItIsSilent() {
    String benchmark = "udcrgen -a benchmark --spine-min 5 --spine-max 6";
    assertThat(errorsOf(benchmark.split(" ")))
        .containsPattern("spine length 5: [1-9][\\d,]+ lobsters so far");
    assertThat(errorsOf((benchmark + " -v silent").split(" "))).isEmpty();
  }
}
