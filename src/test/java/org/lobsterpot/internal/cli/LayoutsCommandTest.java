package org.lobsterpot.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LayoutsCommandTest {
  private static final String SQUARE = "a b\nb c\nc d\nd a\n";
  private static final String TRIANGLE = "a b\nb c\nc a\n";

  @TempDir Path folder;

  private Cli run(String graph, Object... options) throws IOException {
    Path input = Files.writeString(folder.resolve("graph.txt"), graph);
    return Cli.run(Stream.concat(Stream.of("layouts", input), Arrays.stream(options)).toArray());
  }

  @Test
  void listsAndCounts() throws IOException {
    assertThat(run(SQUARE, "--grid", "square").lines())
        .containsExactly("a=0,0\tb=1,0\tc=1,1\td=0,1");
    assertThat(run(SQUARE + "a e\n", "--grid", "square", "--count").lines()).containsExactly("2");
    assertThat(run(SQUARE, "--grid", "triangular", "--count").lines()).containsExactly("2");
    assertThat(run(TRIANGLE, "--grid", "square").lines()).isEmpty();
    assertThat(run(TRIANGLE, "--grid", "square", "--long-edges", 1).lines()).hasSize(6);
    assertThat(run("a b\nc d\n", "--grid", "square", "--within", "2x2").lines()).hasSize(2);
  }

  @Test
  void countsEachGraphOfAStream() throws IOException {
    // The path and the cycle on three vertices.
    assertThat(run("BW\nBw\n", "--grid", "triangular", "--count").lines())
        .containsExactly("3", "1");
  }

  @Test
  void saysWhenItStopsAtTheLimit() {
    Cli cli = Cli.run("layouts", "11xxx_11xxx", "--grid", "triangular", "--limit", 7);
    assertThat(cli.lines()).hasSize(7);
    assertThat(cli.err()).contains("there may be more");
  }

  @Test
  void keepsALayoutOnOneLineWhateverTheNames() throws IOException {
    String graph =
        "<graphml><graph><node id='a&#10;b'/><node id='c\\'/><edge source='a&#10;b' target='c\\'/></graph></graphml>";
    assertThat(run(graph, "--grid", "square").lines()).containsExactly("a\\x0ab=0,0\tc\\x5c=1,0");
  }

  @Test
  void drawsEveryLayoutAndNamesItsLongEdges() throws IOException {
    Path page = folder.resolve("layouts.html");
    assertThat(run(TRIANGLE, "--grid", "square", "--long-edges", 1, "--out", page).lines())
        .isEmpty();
    assertThat(Files.readString(page).split("<figcaption>", -1)).hasSize(7);
    assertThat(page).content().contains("long: a-b", "long: a-c", "long: b-c");
  }

  @Test
  void stopsWhenItsReaderHasGone() throws IOException {
    Writer closed = Writer.nullWriter();
    closed.close();
    String[] endless = {"layouts", "11xxx_11xxx_11xxx_11xxx_11xxx_11xxx", "--grid", "triangular"};
    assertThat(Main.run(endless, new PrintWriter(closed), new PrintWriter(new StringWriter())))
        .isEqualTo(1);
  }

  @Test
  void refusesWhatItCannotDo() throws IOException {
    run(SQUARE, "--grid", "hexagonal").assertRefused("choose from square, triangular");
    run(SQUARE, "--grid", "square", "--within", "4").assertRefused("like 4x3");
    run(SQUARE, "--grid", "square", "--within", "0x3").assertRefused("1 to 1000");
    run(SQUARE, "--grid", "square", "--long-edges", -1).assertRefused("0 or more");
    run(SQUARE, "--grid", "square", "--limit", 0).assertRefused("1 or more");
    run(SQUARE, "--grid", "square", "--long-edges", 2).assertRefused("--within");
    run("a b\nc d\n", "--grid", "square").assertRefused("not connected");
    run(SQUARE, "--grid", "square", "--count", "--out", folder.resolve("a.html"))
        .assertRefused("no --out");
    run(SQUARE, "--grid", "triangular", "--out", folder.resolve("a.svg"))
        .assertRefused("--limit 1");
    run("11xxx_11xxx", "--grid", "triangular", "--out", folder.resolve("a.html"))
        .assertRefused("more than 10000");
    assertThat(folder.toFile().list()).containsExactly("graph.txt");
  }
}
