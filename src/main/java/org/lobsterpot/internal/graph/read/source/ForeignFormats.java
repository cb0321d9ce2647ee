package org.lobsterpot.internal.graph.read.source;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The formats that we know and do not read. They are looked for before any reading by shape, since
 * their lines could pass for rows of a table. Each pattern is tried at the start of the sample.
 */
public final class ForeignFormats {
  private static final List<Map.Entry<String, String>> OPENINGS =
      List.of(
          Map.entry(
              "a picture in SVG, HTML or Ipe", "(?i)(?=<)(?s:.{0,999}?)<(?:svg|html|ipe)[\\s>]"),
          Map.entry("TeX", "\\\\(?:documentclass|begin)\\b"),
          // "n=5 $=0 g" before the lists, or the title "!Graph 1".
          Map.entry("dreadnaut's format", ";?n=?\\d++ ?(?:\\$=\\d++ )?g[\\d\\s;.]|!Graph \\d"),
          Map.entry("Magma, Maple or GAP", "\\w++ := "),
          // Its keywords may come in any order, but each part of the data has a title.
          Map.entry(
              "TSPLIB or HCP",
              "(?i)NAME *+:.*+\\n(?:COMMENT.*+\\n)*+TYPE *+: *+(?:A?TSP|HCP|CVRP|SOP|TOUR)\\b"
                  + "|(?:.*+\\n){0,50}?\\s*+(?:NODE_COORD|EDGE_DATA|EDGE_WEIGHT|DISPLAY_DATA)_SECTION"),
          Map.entry("LEDA", "LEDA\\.GRAPH"),
          Map.entry("UCINET's DL", "(?is)dl[\\s,:]++(?:(?:n[rcm]?|format)\\s*+=|.*?\\bdata\\s*+:)"),
          Map.entry("GDF", "(?i)nodedef>"),
          Map.entry("Tulip", "\\(tlp\\b"),
          Map.entry("NEXUS", "(?i)(?:\\[[^\\]]*+]\\s*+){0,9}begin (?:taxa|trees|data|network) *+;"),
          // "graph TD" with no brace below it, which would make it DOT.
          Map.entry("Mermaid", "(?:graph|flowchart) (?:TD|TB|LR|RL|BT);? *+\\n(?!\\s*+\\{)"),
          // The start of a document, or an item "- a" on the second line.
          Map.entry("YAML", "--- *+\\n|.*+\\n\\s*+- \\S++\\n"),
          // A twig such as "├─" or "+-- " within the first four lines.
          Map.entry("a tree drawn in text", "(?:.*+\\n){0,3}?[\\s│|]*+(?:[╙╟├└]─|[+|`L]--[ >])"),
          Map.entry("igraph's summary", "IGRAPH "),
          // A vertex with its degree, and below it a neighbour with its attributes in braces.
          Map.entry(
              "NetworkX's multi-line adjacency list",
              "(?:.* 0\\n)*+.* \\d++\\n(?:\\S++|\\(.*\\)) \\{.*}\\n"),
          // "name=column,row", as the command layouts prints it.
          Map.entry("a list of layouts", "[^\\t\\n=]++=-?\\d++,-?\\d++[\\t\\n]"));

  /** A comment or a quoted name in Newick, either of which may hold brackets. */
  private static final Pattern ASIDE = Pattern.compile("\\[[^\\[\\]]*+]|'[^'\\n]*+'");

  private static final Pattern NEWICK =
      Pattern.compile(
          // Up to five titles and perhaps a name,
          "\\s*+(?:[^(\\n]*+\\n\\s*+){0,5}(?:[\\w ]++=\\s*+|\\w++\\s++(?=\\(\\())?"
              // then no tuples side by side,
              + "(?!\\([^()]*+\\)\\s*+,|[^;]*\\)\\s*+\\()"
              // but a tree up to its semicolon, or with a branch's length if that is missing.
              + "\\((?:[^;]*\\)[^\\s,;()]*+\\s*+;(?:.*;|\\h[\\d.]++)?\\h*+\\n|[(\\s]*+[\\w.]*+:\\d[^;]*+\\z)");

  private ForeignFormats() {}

  /** Refuses such a sample by its format's name, and says what to save instead. */
  public static void refuse(Sample sample, String instead) {
    String name = nameOf(sample);
    if (name != null) {
      throw sample.error("this is " + name + ", which is not read; save " + instead);
    }
  }

  private static @Nullable String nameOf(Sample sample) {
    if (sample.comments().stream().anyMatch(line -> line.text().matches("(?i)#NEXUS *(\\[.*)?"))) {
      return "NEXUS";
    }
    String opening = sample.opening();
    for (Map.Entry<String, String> format : OPENINGS) {
      if (Pattern.compile(format.getValue()).matcher(opening).lookingAt()) {
        return format.getKey();
      }
    }
    String bare = ASIDE.matcher(sample.head()).replaceAll("");
    return NEWICK.matcher(bare).lookingAt() ? "Newick" : null;
  }
}
