package org.lobsterpot.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class CountCommandTest {
  @Test
  void printsTheContractedColumns() {
    assertThat(
            Cli.run("count", "--spine", "1..2", "--algorithms", "bfs,dfs", "--format", "csv")
                .lines())
        .containsExactly(
            "spine,identifiers,yes_canonical,yes_oriented,dfs_oriented,bfs_oriented",
            "1,462,235,235,216,102",
            "2,106953,5908,11739,9091,6036");
    assertThat(Cli.run("count", "--spine", "3..4", "--rule", "sixty", "--format", "bfile").lines())
        .containsExactly("3 159086", "4 3889964");
    assertThat(Cli.run("count", "--spine", 1, "--by-vertices", "--format", "csv").lines())
        .startsWith(
            "spine,vertices,identifiers,yes_canonical,yes_oriented",
            "1,1,1,1,1",
            "1,2,1,1,1",
            "1,3,2,2,2")
        .endsWith("1,31,1,0,0");
    assertThat(Cli.run("count", "--spine", 7, "--algorithms", "dfs").out())
        .contains("35.75%", "23.9249");
    assertThat(Cli.run("count", "--spine", 1, "--format", "json").out())
        .isEqualToIgnoringWhitespace(
            "[{\"spine\":1,\"identifiers\":462,\"yes_canonical\":235,\"yes_oriented\":235}]");
  }

  @Test
  void aResultThatCannotBeWrittenIsAFailure() {
    PrintWriter closed = new PrintWriter(new StringWriter());
    closed.close();
    StringWriter err = new StringWriter();
    assertThat(Main.run(new String[] {"count", "--spine", "1"}, closed, new PrintWriter(err)))
        .isEqualTo(1);
    assertThat(err.toString()).contains("cannot write to standard output");
  }

  @Test
  void refusesWhatCannotBeCounted() {
    Cli.run("count", "--spine", 2, "--rule", "any").assertRefused("no finite frontier");
    Cli.run("count", "--spine", 2, "--algorithms", "dfs-free").assertRefused("finite-state");
    Cli.run("count", "--spine", 2, "--algorithms", "dfs", "--rule", "sixty")
        .assertRefused("--rule monotone");
    Cli.run("count", "--spine", "1..99999").assertRefused("limit of 10000");
  }
}
