package org.lobsterpot.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;
import org.lobsterpot.internal.core.model.SpineRange;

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
  void countsObstructions() {
    assertThat(
            Cli.run(
                    "count",
                    "--spine",
                    3,
                    "--obstructions",
                    "--algorithms",
                    "dfs",
                    "--format",
                    "csv")
                .lines())
        .containsExactly(
            "spine,identifiers,yes_canonical,yes_oriented,obstructions_canonical,obstructions_oriented,dfs_oriented",
            "3,49412286,159329,315700,3529,6910,209135");
    assertThat(
            Cli.run("count", "--spine", 2, "--obstructions", "--rule", "sixty", "--format", "bfile")
                .lines())
        .containsExactly("2 183");
    Cli.run("count", "--spine", 2, "--obstructions", "--rule", "any").assertRefused("no automaton");
    Cli.run("count", "--spine", 33, "--obstructions", "--by-vertices").assertRefused("limit of 32");
  }

  @Test
  void countsCanonicalSuccesses() {
    String canonical = "count --canonical --algorithms dfs --format csv --spine ";
    assertThat(Cli.run((Object[]) (canonical + "3,7").split(" ", -1)).out())
        .containsSubsequence(",dfs_oriented,dfs_canonical\n", ",103635\n", ",19013144737\n");
    assertThat(
            Cli.run((Object[]) (canonical + "3 --proper --by-vertices").split(" ", -1))
                .lines()
                .stream()
                .skip(1)
                .mapToLong(line -> Long.parseLong(line.substring(line.lastIndexOf(',') + 1)))
                .sum())
        .isEqualTo(85_677);
    Cli.run("count", "--spine", 13, "--canonical").assertRefused("limit of 12");
  }

  @Test
  void takesAListOfLengths() {
    assertThat(Cli.run("count", "--spine", "4, 1..2,2", "--format", "bfile").lines())
        .containsExactly("1 235", "2 5908", "4 3903572");
    assertThat(SpineRange.parse("8,3,2,4,11,10")).hasToString("2..4,8,10..11");
    assertThat(SpineRange.parse("3,2")).isEqualTo(SpineRange.parse("2..3"));
    Cli.run("count", "--spine", "2,,4").assertRefused("a list like 8,10,12");
    Cli.run("count", "--spine", "2,1..999999999").assertRefused("limit of 100000");
  }

  @Test
  void printsATableForAPaper() {
    assertThat(Cli.run("count", "--spine", 2, "--algorithms", "dfs", "--format", "latex").lines())
        .startsWith("\\begin{tabular}{rrrrrr}", "\\toprule")
        .endsWith(
            "\\midrule",
            "2 & 106\\,953 & 5908 & 11\\,739 & 9091 & 77.44\\% \\\\",
            "\\bottomrule",
            "\\end{tabular}",
            "% identifiers are canonical; each NAME_accuracy is oriented: it counts both reading directions");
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

  @Test
  void besideAccuraciesACountIsExactOrMarkedAsRounded() {
    Cli count = Cli.run("count", "--spine=8,100", "--algorithms=dfs", "--accuracy");
    String exact = Cli.run("count", "--spine=8", "--format=csv").lines().get(1).split(",", -1)[3];
    assertThat(count.lines().get(1)).contains(" " + exact + " ");
    assertThat(count.lines().get(2)).containsPattern(" ~\\d\\.\\d{4}e\\+1\\d\\d ");
    assertThat(count.err()).contains("a count with ~ is rounded");
  }
}
