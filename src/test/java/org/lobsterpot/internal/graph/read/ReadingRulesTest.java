package org.lobsterpot.internal.graph.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lobsterpot.internal.core.model.BadInputException;

/** Each rule of reading, on other files than those that it was made for. */
class ReadingRulesTest {
  private static String read(String text) throws IOException {
    return Inputs.summary(Inputs.read(text.replace('↵', '\n')));
  }

  private static String read(String text, String charset) throws IOException {
    return Inputs.summary(Inputs.read(text.getBytes(charset), InputFormat.AUTO, note -> {}));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '´',
      textBlock =
          """
          Made in 2024↵by Ann↵*vertices 2↵*arcs↵1 2                          ¦ 1~2
          /* a title */↵*Vertices 2↵*Edges↵1 2                               ¦ 1~2
          *Vertices 3↵*Arcs :2 "a"↵1 2↵*Edges :2 "a"↵2 3↵*Arcs :3 "b"        ¦ 1~2 2~3
          *Vertices 3↵*Arcs :1 "a"↵*Arcs↵1: 1 2↵1: 2 3 5                     ¦ 1~2 2~3
          *Vertices 3 1↵*Matrix↵1 1                                          ¦ 1~2 1~3
          *Vertices 2 1↵*Matrix↵0 1↵1 0                                      ¦ 1~2
          *Vertices 4 2↵*Edges↵1 3↵2 3↵2 4                                   ¦ 1~3 2~3 2~4
          *Vector v↵*Vertices 2↵.5↵1↵*Network a↵*Vertices 2↵*Edges↵1 2       ¦ 1~2
          *Vertices 2↵*Edges↵1 2↵*Cluster c↵1↵*Network b↵*Vertices 3↵*Arcslist↵1 2 3 ¦ 1~2 / 1~2 1~3
          graph [ node [ id 1 label "5\\" disk" ] node [ id 2 ] edge [ source 1 target 2 ] ] ¦ 2~5" disk
          graph [ node [ id 1 label "a \\"b\\" " ] node [ id 2 ] edge [ source 1 target 2 ] ] ¦ 2~a "b"
          graph [ node [ id 1 p "C:\\" label "a" ] node [ id 2 p "D:\\" ] edge [ source 1 target 2 ] ] ¦ 2~a
          {"links":[{"source":"b","target":"a"}],"nodes":[{"name":"a"},{"name":"b"}]} ¦ a~b
          {"nodes":[{"label":"2"},{"label":"1"}],"edges":[["1","2"]]}        ¦ 1~2
          {"nodes":[{"name":"a"},{"name":"b"}],"edges":[["0","1"]]}          ¦ a~b
          {"nodes":{"a":{"label":"A"},"b":[1,2]},"edges":{"e":{"from":"a","to":"b"}}} ¦ A~b
          {"nodes":[{"id":1},{"id":2}],"links":[{"source":{"id":1,"x":0},"target":{"id":2}}]} ¦ 1~2
          {"graph":{"source":1,"target":2,"edges":[]},"nodes":[1,2],"edges":[[1,2]]} ¦ 1~2
          {"nodes":2,"edges":[[1,2]]}                                        ¦ 1~2
          {"graph":{"spine_nodes":[1]},"nodes":[1,2],"edges":[[1,2]]}        ¦ 1~2
          1: 2 /↵2: 1 3 /↵3: 2 /                                             ¦ 1~2 2~3
          0: -1 1↵-1: 0                                                      ¦ -1~0 0~1
          // mine↵{"edges":[[1,2]]}                                          ¦ 1~2
          ```dot↵graph { a -- b }↵```                                        ¦ a~b
          ```python↵[(1, 2)]↵```↵                                            ¦ 1~2
          ```xml↵<graphml><graph><node id="a"/><node id="b"/><edge source="a" target="b"/></graph></graphml>↵``` ¦ a~b
          :Cdv~~~~↵:An~                                                      ¦ 0~1 1~2 2~3 / 0~1
          0: 1 -1↵1: 0 2 -1↵2: 1 -1                                          ¦ 0~1 1~2
          N=2↵1: 2 0↵2: 1 0↵N=3↵1: 2 3 0↵2: 1 0↵3: 1 0                       ¦ 1~2 / 1~2 1~3
          3↵1: 2↵2: 1 3↵3: 2                                                 ¦ 1~2 2~3
          1: 2 NULL↵2: 1 NULL                                                ¦ 1~2
          1: 2;↵2: 1 3;↵3: 2.                                                ¦ 1~2 2~3
          1: 2↵2: 1↵↵Acyclic: Yes↵3-Regular: No                              ¦ 1~2
          ~~~↵{"nodes":[{"id":1,"children":[2]},{"id":2}],"edges":[[1,2]]}↵~~~ ¦ 1~2
          Creator "a \\"b\\""↵graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 ] ] ¦ 1~2
          0 1 0↵1 0 1↵0 1 0↵↵Acyclic: Yes↵3-Regular: No↵↵01↵10↵↵Girth: undefined ¦ 0~1 1~2 / 0~1
          Name: path↵0 1 0↵1 0 1↵0 1 0                                       ¦ 0~1 1~2
          a b↵b c↵d 2↵c d                                                    ¦ 2~d a~b b~c c~d
          1: 2↵2: 1↵↵b1: 1 l1↵b2: 2                                          ¦ 1~2 1~b1 2~b2 b1~l1
          1: 0↵2: 0 1                                                        ¦ 0~1 0~2 1~2
          {"nodes":[{"label":"a"},{"label":"b","parent":"a"}],"edges":[["b","a"]]} ¦ a~b
          Start: a↵a: End↵End:                                               ¦ End~a Start~a
          2,1↵3,1↵L2,2↵L3,3                                                  ¦ 1~2 1~3 2~L2 3~L3
          0 1 0↵1 0 1↵0 1 0↵↵Genus: Computation time out                     ¦ 0~1 1~2
          1: 2 -999↵2: 1 3 -999↵3: 2 -999                                    ¦ 1~2 2~3
          {"nodes":[{"id":1,"parent":null},{"id":2,"parent":1}],"edges":[[1,2]]} ¦ 1~2
          start a↵a end↵end                                                  ¦ a~end a~start
          0 -1↵-1 1                                                          ¦ -1~0 -1~1
          1: 0↵2: 0↵3: 1                                                     ¦ 0~1 0~2 1~3
          1: 0↵2: 0                                                          ¦ 0~1 0~2
          n: 3↵3: n 4                                                        ¦ 3~4 3~n
          1: 2↵2: 1↵↵Girth: undefined↵Index: 1.0↵↵1: 2 3↵2: 1↵3: 1↵↵Number of Edges: 2 ¦ 1~2 / 1~2 1~3
          a: b↵b: a↵↵c: d↵d: c                                               ¦ a~b c~d
          0 1↵1 2↵"root" 0                                                   ¦ 0~1 0~root 1~2
          (1, 2),↵(2, 3)                                                     ¦ 1~2 2~3
          (0, 0);(0, 1)↵(0, 1);(1, 1)                                        ¦ (0, 0)~(0, 1) (0, 1)~(1, 1)
          from to span↵a b "1;2"↵b c "3;4"                                   ¦ a~b b~c
          "Doe, J" Bo↵"Roe, K" Bo                                            ¦ Bo~Doe, J Bo~Roe, K
          """)
  void readsWhatTheFormatAllows(String text, String expected) throws IOException {
    assertThat(read(text)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '´',
      textBlock =
          """
          *Vertices 3↵*Arcs↵1: 1 2↵2: 2 3                                    ¦ several relations
          *Vertices 2↵*Matrix↵0 1↵0 0↵*Matrix↵0 0↵1 0                        ¦ several relations
          *Vertices 3↵*Edges↵1 2 1 [1-3]↵2 3 1 [4-*]                         ¦ relations or times
          *Vertices 3↵*Edges↵1 2↵*Hyperedges↵1 2 3                           ¦ '*hyperedges' is not read
          *Vertices 3 1↵*Matrix↵1 1↵1 0                                      ¦ self-loop
          graph [ node [ id 1 graph [ node [ id 2 ] ] ] ]                    ¦ nested graphs
          graph { a-b }                                                      ¦ not '-'
          {"nodes":[1,2],"edges":[[1,2]],"hyperedges":[[1,2]]}               ¦ 'hyperedges' could hold more
          {"nodes":[1,2],"edges":[],"more":[{"source":1,"target":2}]}        ¦ 'more' could hold more
          {"edges":[[1,2]],"lone_nodes":[3]}                                 ¦ 'lone_nodes' could hold more
          {"nodes":[{"id":1,"nodes":[{"id":2}]}],"edges":[]}                 ¦ nested graphs
          {"nodes":[1,2],"edges":{"1":[2,3]}}                                ¦ is a pair
          {"nodes":3,"edges":[[1,2]]}                                        ¦ counts the vertices, but 2
          {"nodes":[{"name":"a"},{"name":"a"}],"edges":[["a","a"]]}          ¦ a second node
          {"edges":[[1,2]]}↵@                                                ¦ character '@'
          [&R] ((a,b),c);↵((a,c),b);                                         ¦ Newick
          (↵ (a:1,↵  b:2):1,↵ c:3↵);                                         ¦ Newick
          (a:1,b:2);↵(a:2,b:1);                                              ¦ Newick
          {"nodes":[{"id":1,"children":[{"id":2}]}],"edges":[]}              ¦ nested graphs
          {"nodes":[{"key":1,"isGroup":true}],"edges":[]}                    ¦ nested graphs
          {"n":4,"edges":[[0,1]]}                                            ¦ counts the vertices, but 2
          graph [ node [ id 1 ] hyperedge [ source 1 ] ]                     ¦ hyperedge
          child,parent↵-,-↵1,↵2,1                                            ¦ self-loop at vertex '-'
          ((a,b),c); 0.5↵((a,c),b); 0.2                                      ¦ Newick
          one ((a,b),c);↵two ((a,c),b);                                      ¦ Newick
          (a,b);↵(a,c);                                                      ¦ Newick
          (a,b,c);↵(a,c,b);                                                  ¦ Newick
          2↵((a,b)x,'c (d)')r;↵((a,c),b);                                    ¦ Newick
          ((a:0.1,b:0.2):1,c:3)                                              ¦ Newick
          ´#nexus↵[x]↵a b´                                                   ¦ NEXUS
          DL↵format = edgelist1↵n = 2↵data:↵1 2                              ¦ UCINET
          dl nr=2, nc=2↵data:↵1 0↵0 1                                        ¦ UCINET
          DIMENSION: 2↵EDGE_DATA_SECTION↵1 2↵-1                              ¦ TSPLIB
          0 1 2 1↵0 1 1 1                                                    ¦ gentreeg
          0 1 2 3 1 5↵0 1 2 2 1 5↵0 1 1 1 1 1                                ¦ gentreeg
          1 1 2 2 3↵1 2 2 3 3↵1 2 3 4 4                                      ¦ --input-format archive
          1: 2 3 0↵2: 4 0                                                    ¦ could be an end mark
          1: 2 3↵2: -↵3: -                                                   ¦ could be an end mark
          a: b↵b: none                                                       ¦ could be an end mark
          {1: [2, 3], 2: [None], 3: [None]}                                  ¦ could be an end mark
          1 -> 2 -> 3 -> NULL↵2 -> 1 -> NULL                                 ¦ linked list
          N=5↵1: 2↵2: 1                                                      ¦ counts the vertices, but 2
          Nodes: 4↵1 2↵2 3                                                   ¦ counts the vertices, but 3
          1: 2↵2: 1 3↵3: 2↵Diameter: 2                                       ¦ could be a remark
          a: b↵b: a↵↵Acyclic: Yes                                            ¦ could be a remark
          0 1↵1 2↵Diameter 2                                                 ¦ could be a remark
          a b↵b c↵c d↵Diameter 2↵Radius 2                                    ¦ 'Diameter 2' could be a remark
          a: b↵b: a c↵c: b↵Diameter: 2                                       ¦ could be a remark
          0 -1↵1 0↵2 0                                                       ¦ a root's parent
          a: b↵b: c↵c: d e↵↵Acyclic: Yes                                     ¦ could be a remark
          a b↵b c↵Density 0.4                                                ¦ could be a remark
          1 2↵2 3↵3 4↵↵Diameter: 3                                           ¦ 'Diameter: 3' could be a remark
          1: 2↵2: 1↵↵Ann: 1↵b2: 2                                            ¦ could be remarks
          4 vertices↵1 2↵2 3↵3 4                                             ¦ a count line
          n 4↵m 3↵1 2↵2 3↵3 4                                                ¦ a count line
          order 4↵size 3↵1 2↵2 3↵3 4                                         ¦ a count line
          0: 1↵1: 0 -> 2↵2: 1                                                ¦ '->' is not a neighbour
          Node 0: 1↵Node 1: 0, 2↵Node 2: 1                                   ¦ could label a part
          1 2↵2 1 3↵3 2↵0                                                    ¦ '0' could be an end mark
          a: b c↵b: NA↵c: NA                                                 ¦ 'NA' could be an end mark
          1: {2, 3}↵2: set()↵3: set()                                        ¦ could be an end mark
          {"nodes":[{"id":"g"},{"id":1,"parent":"g"},{"id":2}],"edges":[[1,2]]} ¦ could be a group
          0,None↵1,0↵2,0                                                     ¦ a root's parent
          1: 0↵2: 1 0↵3: 2 1 0                                               ¦ '0' could be an end mark
          1: 2 3↵2: 0↵3: 0                                                   ¦ '0' could be an end mark
          {1: [2, 3], 2: [0, 0], 3: [0, 0]}                                  ¦ '0' could be an end mark
          0 1 0↵1 0 1↵0 1 0↵EOF                                              ¦ 'EOF' could be an end mark
          1 2 3↵2↵3↵*END*                                                    ¦ could be an end mark
          3↵0 1↵1 2                                                          ¦ if it counts the vertices
          3↵0 1↵1 2↵2                                                        ¦ if it counts the vertices
          """)
  void refusesByNameWhatCouldChangeTheGraph(String text, String cause) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void dotIsReadInTheCharsetThatItDeclares() throws IOException {
    String latin = "digraph G {\n" + "a -> é\n".repeat(99) + "graph [charset=\"ISO-8859-1\"] }";
    assertThat(read(latin, "ISO-8859-1")).isEqualTo("a~é");
    assertThat(read(latin, "UTF-8")).isEqualTo("a~é");
    assertThat(read("graph { charset=big5; \"中\" -- a }", "Big5")).isEqualTo("a~中");
  }

  @Test
  void aLabelInAnUnknownCharsetGivesWayToItsId() throws IOException {
    assertThat(read("*Vertices 2\n1 \"é\"\n2 \"b\"\n*Edges\n1 2\n", "ISO-8859-1")).isEqualTo("1~b");
  }

  @ParameterizedTest
  @CsvSource({"END", "-1"})
  void aLastLineBelowListsWithoutColonsIsNoVertex(String mark) {
    String text = "1 2 3\n2\n3\n" + mark + "\n";
    assertThatThrownBy(() -> read(text)).isInstanceOf(BadInputException.class);
    assertThatThrownBy(() -> Inputs.read(text, InputFormat.ADJACENCY))
        .hasMessageContaining("could be a remark");
  }

  @Test
  void listsWithoutColonsLoseTheirEndMarksToo() throws IOException {
    assertThat(Inputs.summary(Inputs.read("1 2 0\n2 1 3 0\n3 2 0\n", InputFormat.ADJACENCY)))
        .isEqualTo("1~2 2~3");
  }
}
