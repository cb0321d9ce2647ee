package org.lobsterpot.internal.analysis;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import org.lobsterpot.internal.format.TableFormat;

/** Reports for the terminal, one after the other: everything but the charts. */
public final class ReportText {
  private ReportText() {}

  public static void print(List<Report> reports, PrintWriter out) throws IOException {
    String gap = "";
    for (Report report : reports) {
      out.println(gap + "# " + printable(report.name()));
      gap = "\n";
      for (Report.Topic topic : Report.Topic.values()) {
        out.println("\n## " + topic.title);
        for (Exhibit exhibit : report.exhibits(topic)) {
          print(exhibit, out);
        }
      }
    }
  }

  private static void print(Exhibit exhibit, PrintWriter out) throws IOException {
    if (exhibit instanceof Exhibit.Note note) {
      out.println("\n" + printable(note.text()));
    } else if (exhibit instanceof Exhibit.Table table) {
      out.println("\n" + table.caption() + ":");
      TableFormat.TABLE.print(table.header(), table.rows().iterator(), out);
    } else if (exhibit instanceof Exhibit.Facts facts) {
      out.println();
      facts.values().forEach((name, value) -> out.println(printable(name + ": " + value)));
    }
  }

  /** A run's name must not steer the terminal. */
  private static String printable(String text) {
    return text.replaceAll("\\p{Cc}", " ");
  }
}
