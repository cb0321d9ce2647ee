package org.lobsterpot.internal.graph.read.marked;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lobsterpot.internal.core.model.BadInputException;
import org.lobsterpot.internal.core.model.Instance;
import org.lobsterpot.internal.core.model.Lobster;
import org.lobsterpot.internal.core.model.NamedGraph;
import org.lobsterpot.internal.core.text.Printable;
import org.lobsterpot.internal.graph.read.source.DeclaredGraph;
import org.lobsterpot.internal.graph.read.source.GraphCollector;
import org.lobsterpot.internal.graph.read.source.GraphReader;
import org.lobsterpot.internal.graph.read.source.Limits;
import org.lobsterpot.internal.graph.read.source.Line;
import org.lobsterpot.internal.graph.read.source.Source;
import org.lobsterpot.internal.graph.read.source.Tokens;

/**
 * JSON through Jackson's streaming parser. An object is a graph with its nodes and links, as
 * NetworkX, D3 and {@code draw} write it. An array holds graphs, edges, or the rows of {@code sql}.
 */
public final class JsonReader implements GraphReader {
  private static final Set<String> NODES = Set.of("nodes", "vertices");

  /** The vertices of a cover. */
  private static final Set<String> PIECES = Set.of("disks", "triangles");

  private static final Set<String> EDGES = Set.of("links", "edges", "arcs");

  /** Keys such as {@code hyperedges} or {@code lone_nodes}, with vertices as group 1. */
  private static final Pattern PARTS =
      Pattern.compile("(?i).*(?:(nodes?|vertices|vertex)|edges?|links?|arcs)");

  private final Source source;
  private final JsonParser json;

  /** The edges that an array at the top has held so far. */
  private @Nullable GraphCollector loose;

  /** Whether the last name was a string, which is never a place in the list of nodes. */
  private boolean nameWasText;

  public JsonReader(Source source) throws IOException {
    this.source = source;
    json =
        JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            // Python saves a missing weight as NaN.
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .enable(JsonReadFeature.ALLOW_YAML_COMMENTS)
            .disable(StreamReadFeature.AUTO_CLOSE_SOURCE)
            .streamReadConstraints(
                StreamReadConstraints.builder()
                    .maxNestingDepth(Limits.NESTING)
                    .maxStringLength(Limits.LINE_CHARS)
                    .build())
            .build()
            .createParser(source);
  }

  @Override
  public @Nullable Instance next() throws IOException {
    try {
      for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
        if (token == JsonToken.START_OBJECT) {
          Instance instance = object();
          if (instance != null) {
            return instance;
          }
        } else if (token.isScalarValue()) {
          throw source.error(line(), "expected a JSON object, not " + Source.quote(json.getText()));
        } else if (token == JsonToken.END_ARRAY && loose != null) {
          break;
        }
      }
      GraphCollector edges = loose;
      loose = null;
      return edges == null ? null : edges.build(line());
    } catch (JsonProcessingException cause) {
      throw source.error(line(), malformed(cause));
    }
  }

  /** Jackson's complaint, without the remarks in brackets that speak of its own classes. */
  public static String malformed(JsonProcessingException cause) {
    String detail =
        String.valueOf(cause.getOriginalMessage())
            .replaceFirst("\\(('.') \\(code [^)]*\\)\\).*", "$1")
            .replaceFirst("(?s)(?: \\(|: enable `).*", "");
    return "malformed JSON: " + Printable.marked(detail);
  }

  /** Null for an edge. */
  private @Nullable Instance object() throws IOException {
    long line = line();
    NodeLinks graph = new NodeLinks();
    Map<String, String> values = new HashMap<>();
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String key = json.currentName();
      JsonToken value = json.nextToken();
      if (value.isScalarValue()) {
        // An identifier is text. A number is the id of a vertex.
        values.put(key, key.equals("id") && value.isNumeric() ? "" : name());
      } else if (NODES.contains(key) || (PIECES.contains(key) && !graph.hasNodes)) {
        graph.readNodes();
      } else if (EDGES.contains(key)) {
        graph.readEdges(key);
      } else if (key.equals("proof")) {
        json.skipChildren();
      } else {
        graph.skip(key);
      }
    }
    if (graph.hasEdges) {
      return graph.build(values);
    }
    String one = values.getOrDefault("source", values.get("from"));
    String other = values.getOrDefault("target", values.get("to"));
    if (one != null && other != null && !graph.hasNodes) {
      loose = loose == null ? new GraphCollector(source) : loose;
      loose.edge(one, other, line);
      return null;
    }
    String identifier = values.get("id");
    if (identifier == null || !Tokens.resemblesIdentifier(identifier) || graph.hasNodes) {
      throw source.error(
          line, "this JSON object has no list of links or edges; save it in node-link form");
    }
    source.notes().guess("its ids as identifiers");
    try {
      return new Instance.Spelled(Lobster.parse(identifier));
    } catch (BadInputException cause) {
      throw source.error(line, String.valueOf(cause.getMessage()));
    }
  }

  /** The value here as a name. NetworkX saves a tuple as an array, and null is no name. */
  private String name() throws IOException {
    if (json.currentToken() == JsonToken.START_ARRAY) {
      StringJoiner tuple = new StringJoiner(", ", "(", ")");
      while (json.nextToken() != JsonToken.END_ARRAY && tuple.length() <= Limits.NAME_CHARS) {
        tuple.add(name());
      }
      return tuple.toString();
    }
    if (json.currentToken() == JsonToken.START_OBJECT) {
      // A simulation in D3 replaces the ends of each link by their nodes.
      Map<String, String> node = fields("id", "name");
      return node.getOrDefault("id", node.getOrDefault("name", ""));
    }
    nameWasText = json.currentToken() == JsonToken.VALUE_STRING;
    return switch (json.currentToken()) {
      case VALUE_NULL -> "";
      case VALUE_NUMBER_FLOAT -> Tokens.plain(json.getText());
      default -> json.getText();
    };
  }

  /** The values of these keys in the object that starts here. */
  private Map<String, String> fields(String... keys) throws IOException {
    Map<String, String> values = new HashMap<>(4);
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String key = json.currentName();
      json.nextToken();
      if (Arrays.asList(keys).contains(key)) {
        values.put(key, name());
      } else if (Arrays.asList(keys).contains("label") && marksGroup(key)) {
        throw source.error(line(), "nested graphs are not read; ungroup the nodes");
      } else {
        json.skipChildren();
      }
    }
    return values;
  }

  /** Whether this field of a node says that it holds others. It reads past a list of mere ids. */
  private boolean marksGroup(String key) throws IOException {
    if (json.isExpectedStartArrayToken() && (NODES.contains(key) || key.equals("children"))) {
      while (json.nextToken().isScalarValue()) {}
      return json.currentToken() != JsonToken.END_ARRAY;
    }
    return key.equals("isGroup") && json.currentToken() == JsonToken.VALUE_TRUE;
  }

  private long line() {
    return Math.max(1, json.currentLocation().getLineNr());
  }

  /** The parts of one graph. Each is an array, or an object whose keys are the ids. */
  private final class NodeLinks {
    private final DeclaredGraph graph = new DeclaredGraph(source);

    /** The nodes without an id, by their places, until a link shows how it refers to them. */
    private final Map<Integer, Map<String, String>> waiting = new TreeMap<>();

    private @Nullable String namedEnd;

    /** A skipped key that could hold more of the graph. */
    private @Nullable Line other;

    /** One that could hold vertices, which matters only without a list of nodes. */
    private @Nullable Line lone;

    boolean hasNodes;
    boolean hasEdges;
    private boolean hasLinks;
    private boolean hasParents;

    void readNodes() throws IOException {
      hasNodes = true;
      boolean keyed = json.currentToken() == JsonToken.START_OBJECT;
      for (int place = 0; !json.nextValue().isStructEnd(); place++) {
        String id = keyed ? json.currentName() : null;
        if (json.currentToken() == JsonToken.START_OBJECT) {
          Map<String, String> node = fields("id", "key", "label", "name", "parent", "parentId");
          hasParents |= !node.getOrDefault("parent", node.getOrDefault("parentId", "")).isEmpty();
          node.keySet().removeAll(Set.of("parent", "parentId"));
          id = node.getOrDefault("id", keyed ? id : node.get("key"));
          if (id == null) {
            source.requireWithin(place + 1L, Limits.VERTICES, "vertices", line());
            waiting.put(place, node);
          } else {
            declare(id, node);
          }
        } else {
          graph.node(keyed ? id : name(), null, line());
          json.skipChildren();
        }
      }
    }

    /** In D3, links give the places of nodes that have no id, or else their names. */
    private void declareWaiting() {
      String key = "";
      for (Map<String, String> node : waiting.values()) {
        for (Map.Entry<String, String> field : node.entrySet()) {
          key = field.getValue().equals(namedEnd) && !key.equals("name") ? field.getKey() : key;
        }
      }
      for (Map.Entry<Integer, Map<String, String>> node : waiting.entrySet()) {
        declare(node.getValue().getOrDefault(key, node.getKey().toString()), node.getValue());
      }
      waiting.clear();
    }

    private void declare(String id, Map<String, String> node) {
      graph.node(id, node.getOrDefault("label", node.get("name")), line());
    }

    /** A mixed graph has arcs as well. Links and edges are two names for one list. */
    void readEdges(String key) throws IOException {
      boolean links = !key.equals("arcs");
      if (links && hasLinks) {
        throw source.error(line(), "this JSON object has both links and edges; keep one");
      }
      hasEdges = true;
      hasLinks |= links;
      boolean keyed = json.currentToken() == JsonToken.START_OBJECT;
      while (!json.nextValue().isStructEnd()) {
        if (json.currentToken() == JsonToken.START_OBJECT) {
          Map<String, String> edge = fields("source", "target", "from", "to");
          add(
              edge.getOrDefault("source", edge.get("from")),
              edge.getOrDefault("target", edge.get("to")));
          continue;
        }
        List<String> ends = new ArrayList<>(2);
        // After a key, an array could as well hold the neighbours of a vertex.
        boolean isPair = !keyed && json.currentToken() == JsonToken.START_ARRAY;
        while (isPair && ends.size() <= 2 && json.nextToken() != JsonToken.END_ARRAY) {
          ends.add(name());
        }
        if (ends.size() != 2) {
          throw source.error(line(), "an edge in JSON is a pair, or has a source and a target");
        }
        add(ends.get(0), ends.get(1));
      }
    }

    private void add(@Nullable String from, @Nullable String to) {
      namedEnd = nameWasText ? to : null;
      declareWaiting();
      graph.edge(from, to, line());
    }

    /** Passes over an array or object of no known use, and watches for parts of a graph in it. */
    void skip(String key) throws IOException {
      Line at = new Line(line(), key);
      JsonStreamContext outside = json.getParsingContext().getParent();
      boolean holdsLists = false;
      while (json.getParsingContext() != outside) {
        JsonToken token = json.nextToken();
        JsonStreamContext within = json.getParsingContext();
        JsonStreamContext list = token.isStructStart() ? within.getParent() : within;
        if (token == JsonToken.FIELD_NAME) {
          boolean listed = within.getParent().inArray();
          other = listed && json.currentName().equals("target") ? at : other;
        } else if (list.inArray() && !token.isStructEnd()) {
          holdsLists |= token.isStructStart() && list.getParent() == outside;
          Matcher part = PARTS.matcher(String.valueOf(list.getParent().getCurrentName()));
          other = part.matches() && part.group(1) == null && token.isStructStart() ? at : other;
          lone = part.matches() && part.group(1) != null ? at : lone;
        }
      }
      if (holdsLists) {
        source.note(at.number(), "skipped the list " + at.quoted());
      }
    }

    /** {@code values} are the object's plain fields, of which one may count the vertices. */
    NamedGraph build(Map<String, String> values) {
      Line more = other != null || hasNodes ? other : lone;
      if (more != null) {
        String cause = " could hold more of the graph; keep one list of nodes and one of edges";
        throw source.error(more.number(), more.quoted() + cause);
      }
      declareWaiting();
      if (hasNodes) {
        NamedGraph named = graph.build(line());
        // A parent may just repeat an edge, but then no vertex is without one.
        IntStream degrees = IntStream.range(0, named.graph().vertices()).map(named.graph()::degree);
        if (hasParents && degrees.anyMatch(degree -> degree == 0)) {
          throw source.error(line(), "a node's parent could be a group; ungroup the nodes");
        }
        return named;
      }
      values.forEach((key, value) -> source.announce(new Line(line(), key + "=" + value)));
      return graph.buildFromEdges(line());
    }
  }
}
