package org.lobsterpot.internal.graph.read.marked;

import java.io.IOException;
import java.util.Comparator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lobsterpot.internal.core.model.Instance;
import org.lobsterpot.internal.graph.read.source.GraphCollector;
import org.lobsterpot.internal.graph.read.source.Line;
import org.lobsterpot.internal.graph.read.source.Sample;
import org.lobsterpot.internal.graph.read.source.Source;

/** The dump of udcrgen. Disks without a parent are the spine, in its order. */
public final class DumpReader {
  /** A disk and its parent: groups 1 and 2 if it was not placed, else groups 3 and 4. */
  private static final Pattern DISK =
      Pattern.compile(
          "FAILED to place disk (.{1,1000}) -> (.{1,1000})\\.|(.{1,1000}) -> (.{1,1000})  \\([^()]*+\\)");

  private DumpReader() {}

  /** Whether the first line is a disk of the spine. Its name may look like a comment. */
  public static boolean opens(Sample sample) {
    return Stream.concat(sample.comments().stream(), sample.lines().stream())
        .min(Comparator.comparingLong(Line::number))
        .filter(
            line -> line.text().contains(" -> -1") && DISK.matcher(line.text().strip()).matches())
        .isPresent();
  }

  public static @Nullable Instance read(Source source) throws IOException {
    GraphCollector graph = new GraphCollector(source);
    String spine = null;
    long number = source.line();
    // A name may start with a comment's mark, and the format has no comments.
    for (String line = source.readLine(); line != null; line = source.readLine(), number++) {
      Matcher disk = DISK.matcher(line.strip());
      if (disk.matches()) {
        int group = disk.group(1) == null ? 3 : 1;
        String name = disk.group(group);
        String parent = disk.group(group + 1);
        if (graph.has(name) || graph.has("-1") || !(parent.equals("-1") || graph.has(parent))) {
          throw source.error(number, "the parent of " + Source.quote(name) + " cannot be told");
        }
        graph.vertex(name, number);
        String neighbour = parent.equals("-1") ? spine : parent;
        if (neighbour != null) {
          graph.edge(neighbour, name, number);
        }
        spine = parent.equals("-1") ? name : spine;
      } else if (!line.isBlank()) {
        throw source.error(number, "expected a disk of a dump, not " + Source.quote(line));
      }
    }
    return spine == null ? null : graph.build(number);
  }
}
