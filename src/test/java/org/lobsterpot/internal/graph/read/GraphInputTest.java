package org.lobsterpot.internal.graph.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lobsterpot.internal.core.model.BadInputException;

class GraphInputTest {
  private static final String GRAPHML =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <graphml><key id="k" for="node" attr.name="label"/><graph>
      <edge source="n0" target="n1"/><node id="n0"><data key="k">é</data></node><node id="n1"/>
      </graph></graphml>
      """;

  static Stream<String> theNumberedPath() {
    return Stream.of(
        "1 2\n2 3\n3 4",
        "\uFEFF1 2\r\n2 3\r\n3 4\r\n",
        "1 2\r2 3\r3 4\r",
        "  1\t\t2 \n\n2\u00A03\n3,4\n",
        "1, 2\n2, 3\n3, 4\n,\n",
        "1 2;\n2 3;\n3 4;\n",
        "sep=;\n\"1\";\"2\";0,5\n2;3;1,5\n3;4;\n",
        "1 2 0,5\n2 3 1,5\n3 4 2\n",
        "1 2\t0.5\n2 3\t1e-3\n3 4\n",
        "1 2 1\n2 3 1\n3 4 1\n",
        "1E+00,2.0\n2.000000000000000000e+00,3\n3,4\n",
        "# made today\n1 2 # first\n% other\n2 3\n// last\n3 4\n",
        "1 2 {}\n2 3 {'weight': 2, 'colour': 'red'}\n3 4 {}\n",
        "1, 2, {'weight': 2, 'colour': 'red'}\n2, 3, {}\n3, 4, {}\n",
        "```csv\nid,parent\n1,\n2,1\n3,2\n4,3\n```\n",
        "{\"nodes\":[1,2,3,4],\"edges\":[[1,2],[2,3]],\"arcs\":[[3,4]]}",
        "1 2\n2 1\n2 3\n3 2\n3 4\n4 3\n",
        "1 -- 2\n2 -> 3\n3 - 4\n",
        "1 => 2\n3 <- 2\n3 --> 4\n",
        "| source | target |\n|:--|--:|\n| 1 | 2 |\n| 2 | 3 |\n| 3 | 4 |\n",
        "source  target\n------  -------\n1  2\n2  3\n3  4\n",
        "source_name,source_id,target_id\na,1,2\nb,2,3\nc,3,4\n",
        "from label to\n1 7 2\n2 8 3\n3 9 4\n",
        "Nodes: 4\nEdges: 3\n1: 2\n3: 2 4\n",
        "\"# made today, by me\",\n1,2\n2,3\n3,4\n",
        "4 3\n1 2\n2 3\n3 4\n",
        "(1, 2),\n(2, 3),\n(3, 4)\n",
        "u v\n1 2\n2 3\n3 4\n",
        "Edges of my tree: second try\n\n1 2\n2 3\n3 4\n",
        "Lobster 2\n1 2\n2 3\n3 4\n",
        "Measured in May,,\nSource,Target,Type\n1,2,Undirected\n2,3,Undirected\n3,4,Undirected\n",
        "Id,Source,Target\n7,1,2\n8,2,3\nId,Source,Target\n9,3,4\n",
        ",0,1\n0,1,2\n1,2,3\n2,3,4\n",
        "\tsource\ttarget\n0\t1\t2\n1\t2\t3\n2\t3\t4\n",
        "\"\",\"V1\",\"V2\"\n\"1\",1,2\n\"2\",2,3\n\"3\",3,4\n",
        "1: 2\n2: 1 3\n3: 2, 4\n4:\n",
        "Graph 1, order 4.\n  1 : 2;\n  2 : 1 3;\n  3 : 2 4;\n",
        "Adjacency list:\n2:1,3\n4: [3] # last\n",
        "Tree: second try\n2: 1 3\n4: 3\n",
        "2 1 3\n3 4\n1\n4\n",
        "name,id,parent\nAnn,1,\nBo,2,1.0\nCy,3,2.0\nDi,4,3.0\n",
        ",,1,2\n,,2,3\n,,3,4\n",
        "Values,,\n,source,target\n0,1,2\n1,2,3\n2,3,4\n",
        "id;parent\n1;\n2;1,0\n3;2,0\n4;3,0\n",
        "My tree,,,,\n1,2,3,4,\n0,1,0,0,\n1,0,1,0,\n0,1,0,1,\n0,0,1,0,\n",
        "[{\"from\":1,\"to\":2,\"w\":NaN},{\"from\":2,\"to\":3},{\"from\":3,\"to\":4}]",
        "\"V1\" \"V2\"\n\"7\" 1 2\n\"9\" 2 3\n\"12\" 3 4\n",
        "from to\n1 2 0.5\n2 3 1\n3 4 2\n",
        "x,1,2,3,4\n1,,1,,\n2,1,,1,\n3,,1,,1\n4,,,1,\n",
        "c PACE\np tw 4 3\n1 2\nc between\n2 3\n3 4\n",
        "*Network n\n*Vertices 4\n*Arcslist\n2 1 3\n*Edges\n3 4 0.5\n",
        "*vertices 4\n*matrix\n0 1 0 0\n0 0 2 0\n0 0 0 1\n0 0 0 0\n",
        "%%MatrixMarket matrix coordinate real general\n4 4 4\n1 2 1\n2 3 -1e-3\n3 4 2\n1 4 0.0\n",
        "1\n2\n3\n4\n#\n1 2 first edge\n2 3\n3 4\n",
        "2\tinteracts with\t1\t3\n3\tinteracts with\t4\n",
        "{\"links\":[{\"source\":0,\"target\":1},{\"source\":1,\"target\":2},{\"source\":2,\"target\":3}],"
            + "\"nodes\":[{\"name\":\"1\"},{\"name\":\"2\"},{\"name\":\"3\"},{\"name\":\"4\"}]}",
        "G = Graph({1: [2], 3: [2, 4]})",
        "[(1, 2, None), (2, 3, None), (3, 4, None)]",
        "[(np.int64(1), np.int64(2)), ('2', \"3\"), (3, 4),]",
        "{1: {2}, 2: {3}, 3: {4}, 4: set()}",
        "Graph[{1, 2, 3, 4}, {1 \\[UndirectedEdge] 2, 2 -> 3, UndirectedEdge[3, 4]}]",
        "{{1, 2}, {2, 3}, {3, 4}}",
        "1 <-> 2, 2 <-> 3, 3 <-> 4",
        "1->2\n2->3\n3->4\n",
        "/* x */ strict digraph \"my graph\" { rankdir=LR; node [shape=box] 1:n -> 2 -> 3; 4 -> 3 }",
        "graph\n{\n2 -- {1 3}\n// note\nsubgraph s { 4 [label=\"\\N\"] } 3 -- subgraph s {} }",
        "graph { 1, 3 -- 2 [label=<<b>x</b>>]; \"\" + \"3\" -- 4 }",
        "Creator \"me\"\ngraph\n[ edge [ source 1 target 2 w -1.5E+3 ] node [ id 1 graphics [ x 0 ] ]"
            + " node [ id 2 ] node [ id 3 ] node [ id 0 label \"&#52;\" ]"
            + " edge [ source 2 target 3 ] edge [ source 0 target 3 ] ]");
  }

  @ParameterizedTest
  @MethodSource
  void theNumberedPath(String text) throws IOException {
    assertThat(Inputs.summary(Inputs.read(text))).isEqualTo("1~2 2~3 3~4");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          u v↵v w                                 | u~v v~w
          a b↵c d                                 | a~b c~d
          v1 v2↵v3 v4                             | v1~v2 v3~v4
          a b↵1 2↵2 b                             | 1~2 2~b a~b
          root 1↵1 2                              | 1~2 1~root
          tree leaf↵leaf twig                     | leaf~tree leaf~twig
          source a↵a target                       | a~source a~target
          node1,node2↵Ann,Bo                      | Ann~Bo
          A small family↵A B↵B C                  | A~B B~C
          from,to↵New York,"Paris, TX"            | New York~Paris, TX
          "New York" Boston↵Boston O'Hare         | Boston~New York Boston~O'Hare
          &amp; a,b↵a,b <i>↵<i> C#                | &amp;~a,b <i>~C# <i>~a,b
          ns:a ns:b↵ns:b ns:c                     | ns:a~ns:b ns:b~ns:c
          New York: San Jose, Rome↵Rome: Oslo     | New York~Rome New York~San Jose Oslo~Rome
          10234 10235↵10235 11111                 | 10234~10235 10235~11111
          x1 x2↵x2 x3                             | x1~x2 x2~x3
          1 2                                     | 1~2
          id,yes↵1xxxx_100xx,1↵00000,0↵xxxxx,1    | 1xxxx_100xx / 00000 / xxxxx
          My lobsters↵11000↵X2X3X00100            | 11000 / 32xxx_10000
          >>graph6<<A_↵>>graph6<<Bg↵:An           | 0~1 / 0~1 1~2 / 0~1
          Small trees↵Bg↵A_                       | 0~1 1~2 / 0~1
          graph { é -- 中 } graph { a -- b }      | é~中 / a~b
          1 0 -1 -1 -1                            | 10xxx
          32xxx 8↵11000 8                         | 32xxx / 11000
          p q↵0 1↵1 p                             | 0~1 1~p p~q
          Cities and roads↵New York,Oslo↵Oslo,La Paz | La Paz~Oslo New York~Oslo
          from,to↵a,b,friend↵b,c,foe              | a~b b~c
          0 1 0↵1 0 1↵0 1 0↵↵0 1 1↵1 0 0↵1 0 0    | 0~1 1~2 / 0~1 0~2
          [{"id":"32xxx","n":8},↵{"id":"11000"}]  | 32xxx / 11000
          a,b↵"# x",c↵b,d                         | # x~c a~b b~d
          id,friend↵10001,10002↵10002,10003       | 10001~10002 10002~10003
          a,b↵b,c↵"Total",c                       | Total~c a~b b~c
          id,parent↵a,Total↵b,a↵Total,            | Total~a a~b
          1 2 1↵3 4 1↵5 6 1                       | 1~2 3~4 5~6
          0 1 5↵1 2 6↵2 3 7                       | 0~1 1~2 2~3
          {0: {1: {0: {}}}, 1: {0: {0: {}}}}      | 0~1
          from,to↵a,x {'y'}↵x {'k': 1},a          | a~x {'k': 1} a~x {'y'}
          1 0 0↵2 0 0↵3 0 0                       | 0~1 0~2 0~3
          "edges": a b↵a: c                       | a~c a~edges b~edges
          root 1↵1 3↵root 2↵2 4                   | 1~3 1~root 2~4 2~root
          a 1↵b 1↵a 2↵b 2                         | 1~a 1~b 2~a 2~b
          Room 1,Room 2↵Room 3,Room 4             | Room 1~Room 2 Room 3~Room 4
          id,left,right↵1,2,3↵2,3,4↵3,4,5         | 2~3 3~4 4~5
          [(0,1,5),(2,0,3),(1,2,0)]               | 0~1 0~2 1~2
          2 2 2 2 2                               |
          2 2 2 2                                 | 0~1 0~2 2~3 3~4 4~5
          """)
  void readsWhatWasMeant(String text, String expected) throws IOException {
    String file = text.replace('↵', '\n');
    if (expected == null) {
      assertThatThrownBy(() -> Inputs.read(file)).hasMessageContainingAll("degrees)", "archive)");
    } else {
      assertThat(Inputs.summary(Inputs.read(file))).isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ``                                        | 1 | empty
          ↵# nothing                                | 2 | empty
          source,target                             | 1 | empty
          id,vertices                               | 1 | empty
          id,n↵Bad name,1↵1xxxx,3                   | 2 | not an identifier
          1,2↵#N/A,3                                | 2 | spreadsheet's error
          a,b↵b,"c↵c,d                              | 2 | never closed
          1 2↵2 2                                   | 2 | self-loop at vertex '2'
          3 3                                       | 1 | self-loop
          1 2↵↵3↵3 4                                | 3 | half an edge
          1↵1 2↵2 3                                 | 1 | half an edge
          a↵b c↵c d                                 | 1 | half an edge
          a↵1 2↵2 a↵2 3                             | 1 | half an edge
          7                                         | 1 | nothing in it says so
          1,2,5↵2,,5                                | 2 | half an edge
          a,b↵New York,b↵Los Angeles                | 3 | half an edge
          0 1 2↵1 3↵2 4                             | 2 | --input-format adjacency
          a b↵b New York                            | 2 | 'York' after an edge
          3 4 3                                     | 1 | (--input-format degrees) or an edge list
          0 1 0↵1 1 1↵0 1 0                         | 2 | self-loop
          1: 2↵2 3↵3: 4                             | 2 | a colon
          1: 1                                      | 1 | self-loop
          32xxx↵32xx                                | 2 | has 4 digits
          3yxxx↵32xxx                               | 1 | 'y' is not one of
          32xxx 100xx                               | 1 | several identifiers
          1 0 -1 -1 -1↵1 0 -1 -1                    | 2 | five numbers
          1 0 -1 -1 -1↵6 0 -1 -1 -1                 | 2 | five numbers
          3 1 3 3                                   | 1 | degree 2 or more
          2 2 2 999999999                           | 1 | limit of 16,000,000 vertices
          Dh↵DhC                                    | 1 | truncated graph6
          DhC↵DhCC                                  | 2 | overlong graph6
          ?                                         | 1 | no vertices
          :~~~~~~~~                                 | 1 | limit of 16,000,000 vertices
          :AF                                       | 1 | self-loop
          &AG                                       | 1 | digraph6
          graph {↵a -- ;}                           | 2 | the other half of an edge
          graph { a -- b↵"c }                       | 2 | never closed
          graph { a -- b }↵b -- c                   | 2 | expected 'graph'
          graph {}                                  | 1 | no vertices
          graph [ node [ id 1 ]↵edge [ source 1 ] ] | 2 | half an edge
          graph [ node [id 1]↵edge [source 1 target 2]↵] | 2 | '2', which is no node
          graph [ node [ id 1 ]↵node [ id 1 ] ]     | 2 | a second node
          ↵<graphml><graph>↵<node id="a"></graph>   | 3 | malformed XML
          <graphml><graph><hyperedge/>              | 1 | hyperedge
          <?xml version="1.0"?><gxl/>               | 1 | not GraphML
          {"nodes": []}                             | 1 | no list of links
          {"nodes":[1],↵"edges":[[1,2]]}            | 2 | '2', which is no node
          {"edges":[[1,2,3]]}                       | 1 | is a pair
          {"edges":[[1,2]],↵"edges":[]}             | 2 | malformed JSON
          {"source": [1, 2], "target": [2, 3]}      | 1 | dictionary of columns
          {0: [(1, 0.5)]}                           | 1 | a vertex and a weight
          [[0,1,0],[1,0,1],[0,1,0]]                 | 1 | not read as a matrix
          Graph([[1,2,3],[(1,2)]])                  | 1 | expected a pair
          1 2, 2 3↵3 4, 4 5                         | 1 | no format
          p edge 3 2↵e 1 2                          | 1 | announces 2 edges
          p edge 3 1↵e 1 4                          | 2 | not among 1 to 3
          p cnf 2 1↵1 2 0                           | 1 | expected a DIMACS graph
          p edge 16000001 0                         | 1 | limit of 16,000,000 vertices
          *Vertices 16000001                        | 1 | limit of 16,000,000 vertices
          *Vertices 2↵*Matrix↵0 1                   | 3 | 1 rows, not 2
          %%MatrixMarket matrix coordinate↵2 3 0    | 2 | square
          Graph 1, order 3.↵0 : 1;↵1 : 0;           | 3 | the order is 3
          1: 2↵2: 1↵1: 3↵3: 1                       | 3 | blank line between graphs
          ,a,b,c↵b,0,1,0↵a,1,0,1↵c,0,1,0            | 2 | where the columns have 'a'
          source,target↵a,source                    | 1 | (--header) or an edge (--no-header)
          from to↵1 5 6↵2 6 7                       | 1 | (--columns 1,2) or an edge list (--columns 2,3)
          a,b↵b,#REF!                               | 2 | spreadsheet's error
          ((a,b),c);                                | 1 | Newick
          nodedef>name VARCHAR↵a                    | 1 | GDF
          graph TD↵a --> b                          | 1 | Mermaid
          a:↵  - b↵  - c                            | 1 | YAML
          dl n=2↵data:↵1 2                          | 1 | UCINET
          x=1,2                                     | 1 | list of layouts
          [3, 4, 2, 5]                              | 1 | no format
          a,1,0↵b,1,1↵c,0,1                         | 1 | no format
          1 -1 0↵-1 2 -1↵0 -1 1                     | 1 | self-loop
          e 1 2↵e 2 3                               | 1 | --columns 2,3
          from to↵New York Boston                   | 2 | 'Boston' after an edge
          id,parent↵1,↵2,1↵Total,2                  | 4 | sum the table up
          a b↵b c↵(2 rows)                          | 3 | sum the table up
          0: 1 2 ... 9                              | 1 | leaves vertices out
          a -> b, c↵b -> d                          | 1 | names vertices
          {'r': {'a': {'x': {}}, 'b': {}}}          | 1 | nested dictionaries
          {'w': [1, 1], 'a': [0, 1], 'b': [1, 2]}   | 1 | dictionary of columns
          [[(0, 1), (1, 2)], [(0, 1), (0, 2)]]      | 1 | list of graphs
          [{"id":10000,"parent":null}]              | 1 | no list of links
          nodes: a b c↵edges: a-b b-c               | 2 | a part of the file
          Tree 1:↵a: b↵↵Tree 2:↵c: d                | 4 | a part of the file
          {0: (1.0, 2.0), 1: (3.5, 4)}              | 1 | coordinates
          0: (1.0, 2.0)↵1: (3.0, 4.0)               | 1 | coordinates
          [(0,1,0),(1,0,1),(0,1,0)]                 | 1 | could be a matrix
          New York a↵a b                            | 1 | names vertices
          N Y a b↵N Y 0 1 1↵a 1 0 0↵b 1 0 0         | 1 | labels hold spaces
          Name,Friend,Kind↵Ann,Bo,x↵Bo,Cy,y         | 1 | --columns Name,Friend
          """)
  void refusesWithTheLineAndTheCause(String text, int line, String cause) {
    assertThatThrownBy(() -> Inputs.read(text.replace('↵', '\n')))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("in, line " + line + ": ")
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void decodesWhatIsMarked(String charset) throws IOException {
    for (String text : List.of("n1 é\r\n", GRAPHML, "graph { n1 -- é }")) {
      byte[] marked = ("\uFEFF" + text).getBytes(charset);
      byte[] plain = charset.contains("32") ? gzip(marked) : text.getBytes(charset);
      for (byte[] bytes : List.of(marked, plain)) {
        assertThat(Inputs.summary(Inputs.read(bytes, InputFormat.AUTO, note -> {})))
            .isEqualTo("n1~é");
      }
    }
  }

  private static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  private static String latin1(String text) throws IOException {
    return Inputs.summary(
        Inputs.read(text.getBytes(StandardCharsets.ISO_8859_1), InputFormat.AUTO, note -> {}));
  }

  @Test
  void aCodePageIsReadOnlyWhereItIsDeclaredOrHarmless() throws IOException {
    assertThat(latin1(GRAPHML.replace("UTF-8", "ISO-8859-1"))).isEqualTo("n1~é");
    assertThat(latin1("# Grüße\na b\n")).isEqualTo("a~b");
    assertThatThrownBy(() -> latin1("a b\nb ä\nb ö\n"))
        .hasMessageContainingAll("line 2", "not UTF-8");
    assertThatThrownBy(() -> latin1("PK\3\4\0\0")).hasMessageContaining("binary");
  }

  @Test
  void anAccentNamesTheSameVertexHoweverItIsSaved() throws IOException {
    assertThat(Inputs.summary(Inputs.read("a é\ne\u0301 b\n"))).isEqualTo("a~é b~é");
  }

  /** Long enough to overflow the stack of a pattern that recurses. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "\"a ", "( ", "a: ", "1,", "{", "<", "c\n", "a -> ", "x", "1", " ", "# a\n", "'a,", "a 0\n"
      })
  void repetitionGivesGraphsOrALocatedRefusal(String piece) throws IOException {
    for (String start : List.of("", "a,b\n1,")) {
      try {
        assertThat(Inputs.read(start + piece.repeat(15_000) + "\n?")).isNotEmpty();
      } catch (BadInputException refusal) {
        assertThat(refusal).hasMessageStartingWith("in, line ");
      }
    }
  }

  @Test
  void refusesACutGzipFile() throws IOException {
    byte[] whole = gzip("1 2\n2 3\n3 4\n".getBytes(UTF_8));
    for (int length = 2; length < whole.length; length++) {
      byte[] cut = Arrays.copyOf(whole, length);
      assertThatThrownBy(() -> Inputs.read(cut, InputFormat.AUTO, note -> {}))
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining("gzip");
    }
  }

  @Test
  void loadsNoEntityAndNoDtd(@TempDir Path folder) throws IOException {
    URI other = Files.writeString(folder.resolve("other.txt"), "<not a DTD").toUri();
    String entity = "?><!DOCTYPE graphml [<!ENTITY e SYSTEM '" + other + "'>]>";
    assertThatThrownBy(() -> Inputs.read(GRAPHML.replace("?>", entity).replace("é", "&e;")))
        .hasMessageContaining("entities are not loaded");
    String dtd = "?><!DOCTYPE graphml SYSTEM '" + other + "'>";
    assertThat(Inputs.summary(Inputs.read(GRAPHML.replace("?>", dtd)))).isEqualTo("n1~é");
  }

  @ParameterizedTest
  @CsvSource({"graph, {", "graph [, ' a ['", "<graphml>, <a>"})
  void refusesDeepNesting(String start, String level) {
    assertThatThrownBy(() -> Inputs.read(start + level.repeat(100_000)))
        .hasMessageContaining("limit of 100 levels");
  }

  @Test
  void limitsTheValuesInALineButNotATextThatHasNoLines() throws IOException {
    assertThatThrownBy(() -> Inputs.read("2 ".repeat(2_000_001)))
        .hasMessageContaining("limit of 2,000,000 values");
    assertThat(Inputs.summary(Inputs.read("graph { a -- b " + ";".repeat(2_000_001) + "}")))
        .isEqualTo("a~b");
  }

  @Test
  void aReadingByShapeAlwaysGivesItsSize() throws IOException {
    List<String> notes = new ArrayList<>();
    for (String text : List.of("from to\n0 1\n", "p q\n0 1\n", "1: 2\n", "graph { a }")) {
      Inputs.read(text.getBytes(UTF_8), InputFormat.AUTO, notes::add);
    }
    assertThat(notes)
        .containsExactly(
            "in: read as an edge list (split at spaces, columns 'from' and 'to'): 2 vertices and 1 edge",
            "in, line 1: skipped 'p q' as a heading",
            "in: read as an edge list (split at spaces, columns 'p' and 'q'): 2 vertices and 1 edge",
            "in: read as adjacency lists: 2 vertices and 1 edge");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          1 2↵#2 3↵2 4                  | 1~2 2~4 | skipped '#2 3' as a comment
          a #b↵#b c                     | #b~a #b~c | as an edge, not as a comment
          from,to↵a,b↵#b,c              | a~b     | skipped '#b,c' as a comment
          a,b #first↵b,c                | a~b b~c | cut '#first' as a comment
          a b #first↵b c                | a~b b~c | cut '#first' as a comment
          a: b #c                       | a~b     | cut '#c' and the rest
          a: b↵#c: b                    | a~b     | skipped '#c: b'
          a,NA↵NA,b                     | NA~a NA~b | not as a missing value
          id,parent↵1,-1↵2,1            | 1~2     | read '1' as a root
          0,1↵0,2↵2,1                   | 0~1 0~2 1~2 | no header
          Giver,Taker↵Ann,Bo            | Ann~Bo Giver~Taker | no header
          -1 0↵1 0↵2 0                  | -1~0 0~1 0~2 | '-1' as a vertex among numbers
          1;2,3↵2;4                     | 1~2,3 2~4 | '2,3' as a vertex among numbers
          from,to↵a,"b,c"↵b,d           | a~b,c b~d | 4 vertices and 2 edges
          0 1↵1 2↵# second↵0 1↵0 2      | 0~1 0~2 1~2 | 3 vertices and 3 edges
          from,to,n↵a,b,1↵b,c,1↵a,c,0   | a~b a~c b~c | 3 vertices and 3 edges
          1-2, 2-3                      | 1-2~2-3 | 2 vertices and 1 edge
          1,2 {'weight': 1}↵2,3         | 1~2 2~3 | cut '{'weight': 1}'
          {0: (1, 2), 1: (3, 4)}        | 0~1 0~2 1~3 1~4 | 5 vertices
          name: test↵type: tree         | name~test tree~type | 4 vertices
          {"edges":[[1,2]],"more":[[2,3]]} | 1~2  | skipped the list 'more'
          {'r': {'a': {'x': 1}}}        | a~r     | 2 vertices
          -,not-lobster,a cycle↵11000,yes | 11000 | has no identifier
          """)
  void dropsAndCutsNothingWithoutANote(String text, String graph, String note) throws IOException {
    List<String> notes = new ArrayList<>();
    byte[] bytes = text.replace('↵', '\n').getBytes(UTF_8);
    assertThat(Inputs.summary(Inputs.read(bytes, InputFormat.AUTO, notes::add))).isEqualTo(graph);
    assertThat(notes)
        .anyMatch(told -> told.contains(note))
        .last()
        .asString()
        .startsWith("in: read as");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          4 3↵0 1↵1 2↵2 3                | 0~1 1~2 2~3 | 0~1 1~2 2~3 3~4
          Giver,Taker↵Ann,Bo↵Bo,Cy       | Ann~Bo Bo~Cy | Ann~Bo Bo~Cy Giver~Taker
          5 3↵1 2↵2 3↵3 4                | 1~2 2~3 3~4 | 1~2 2~3 3~4 3~5
          3 2↵0 1↵1 2↵3 2↵0 1↵0 2        | 0~1 1~2 / 0~1 0~2 | 0~1 0~2 1~2 2~3
          time,a,b↵5,1,2↵6,2,3           | 1~2 2~3     | 1~5 2~6
          1 7 2↵2 8 3↵3 9 4              | 1~2 2~3 3~4 | 1~7 2~8 3~9
          edge 1 2↵edge 2 3              | 1~2 2~3     | 1~edge 2~edge
          e1,a,b↵e2,b,c                  | a~b b~c     | a~e1 b~e2
          1 2 3↵2 4 5↵3 6 7              | 1~2 1~3 2~4 2~5 3~6 3~7 | 1~2 2~4 3~6
          id,n↵10001,7↵10002,7           | 11000 / 21000 | 10001~7 10002~7
          """)
  void aRefusalLeadsToBothReadings(String text, String one, String other) throws IOException {
    byte[] bytes = text.replace('↵', '\n').getBytes(UTF_8);
    Throwable refusal = catchThrowable(() -> Inputs.read(bytes, InputFormat.AUTO, note -> {}));
    assertThat(refusal).isInstanceOf(BadInputException.class);
    List<String> graphs = new ArrayList<>();
    for (Reading offer : Inputs.offers(String.valueOf(refusal.getMessage()))) {
      graphs.add(Inputs.summary(Inputs.read("in", bytes, offer, note -> {})));
    }
    assertThat(graphs).contains(one, other);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1-2 2-3↵3-4 4-5                      | several edges  | 1-2~2-3 3-4~4-5
          a b, b c↵c d, d e                    | several edges  | a b~b c c d~d e
          0 1 1 2↵2 3 3 4↵4 5 5 6              | several edges  | 0~1 2~3 4~5
          Tree 1↵0 1↵1 2↵Tree 2↵0 1            | several graphs | 0~1 1~2 1~Tree 2~Tree
          Case 1↵0 1↵1 2↵Case 2↵0 2            | several graphs | 0~1 0~2 1~2 1~Case 2~Case
          v 1 0↵v 2 0↵e 1 2                    | their tags     | 1~e 1~v 2~v
          id,left,right↵1,2,3↵2,4,5            | its children   | 2~3 4~5
          ,a,b,c↵a,?,1,0↵b,1,0,1↵c,0,1,0       | a matrix       | 0~1 1~?
          """)
  void aLookAlikeIsReadOnlyByItsColumns(String text, String cause, String graph)
      throws IOException {
    byte[] bytes = text.replace('↵', '\n').getBytes(UTF_8);
    Throwable refusal = catchThrowable(() -> Inputs.read(bytes, InputFormat.AUTO, note -> {}));
    assertThat(refusal).isInstanceOf(BadInputException.class).hasMessageContaining(cause);
    Reading offer = Inputs.offers(String.valueOf(refusal.getMessage())).get(0);
    assertThat(Inputs.summary(Inputs.read("in", bytes, offer, note -> {}))).isEqualTo(graph);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1500\n", "1500 1501 1502\n1501\n1502\n"})
  void listsThatStartLikeEdgesAreReadOrOffered(String end) throws IOException {
    String text =
        IntStream.range(0, 1500).mapToObj(i -> i + " " + (i + 1) + "\n").collect(joining()) + end;
    assertThatThrownBy(() -> Inputs.read(text)).hasMessageContaining("--input-format adjacency");
    assertThat(Inputs.summary(Inputs.read("#save.py\n# GMT Mon Jan  5 2026\n# \n" + text)))
        .isEqualTo(Inputs.summary(Inputs.read(text, InputFormat.ADJACENCY)))
        .contains("1499~1500");
  }

  @Test
  void aHeaderThatCountsLoneVerticesIsNotSkipped() throws IOException {
    String text = "5 2\n0 1\n1 2\n";
    Reading headed = Reading.of(InputFormat.AUTO, List.of(), true);
    assertThatThrownBy(() -> Inputs.read("in", text.getBytes(UTF_8), headed, note -> {}))
        .hasMessageContaining("counts the vertices, but 3");
    assertThat(Inputs.read(text, InputFormat.LISTG).get(0).named().graph().vertices()).isEqualTo(5);
  }

  @Test
  void anExtensionBreaksATieButOverrulesNoContent() throws IOException {
    Reading auto = Reading.of(InputFormat.AUTO);
    byte[] either = "a likes 1\na likes 2\n".getBytes(UTF_8);
    assertThatThrownBy(() -> Inputs.read("g.txt", either, auto, note -> {}))
        .hasMessageContainingAll("--input-format edgelist", "--input-format sif");
    assertThat(Inputs.summary(Inputs.read("g.SIF", either, auto, note -> {}))).isEqualTo("1~a 2~a");
    assertThat(Inputs.summary(Inputs.read("g.edges", either, auto, note -> {})))
        .isEqualTo("a~likes");
    assertThat(Inputs.summary(Inputs.read("g.sif", "a b".getBytes(UTF_8), auto, note -> {})))
        .isEqualTo("a~b");
  }

  @Test
  void tgfWhoseMarkLiesBeyondTheSampleIsNoEdgeList() throws IOException {
    String text =
        IntStream.rangeClosed(1, 1500).mapToObj(i -> i + " v" + i + "\n").collect(joining())
            + "#\n1 2\n";
    assertThatThrownBy(() -> Inputs.read(text)).hasMessageContaining("--input-format tgf");
    assertThat(Inputs.summary(Inputs.read(text, InputFormat.TGF))).isEqualTo("v1~v2");
  }

  @ParameterizedTest
  @ValueSource(strings = {":An\n", "A_\n", "32xxx\n", "55555\tno\n"})
  void answersAStreamWithoutReadingAhead(String line) throws IOException {
    InputStream stalled =
        new InputStream() {
          @Override
          public int read() {
            throw new AssertionError("waited for the next line");
          }

          @Override
          public int read(byte[] into, int offset, int length) {
            return read();
          }
        };
    InputStream bytes =
        new SequenceInputStream(new ByteArrayInputStream(line.getBytes(UTF_8)), stalled);
    try (GraphInput input = GraphInput.of("in", bytes, Reading.of(InputFormat.AUTO), note -> {})) {
      assertThat(input.next()).isNotNull();
      assertThat(input.isReady()).isFalse();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"c,b,a,\n0,1,0,a\n1,0,1,b\n0,1,0,c\n", ",a,b\na,0,1\nb,1,0\nc,0,1\n"})
  void aMisshapenMatrixIsNotOneEdgeManyTimes(String text) {
    assertThatThrownBy(() -> Inputs.read(text)).hasMessageContaining("a matrix that is not square");
  }
}
