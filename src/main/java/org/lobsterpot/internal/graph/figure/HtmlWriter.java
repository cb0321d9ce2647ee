package org.lobsterpot.internal.graph.figure;

import static org.lobsterpot.internal.graph.figure.Markup.xml;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A self-contained page of captioned figures, with no script. */
public final class HtmlWriter implements FigureWriter {
  /** A link to another page of a gallery. Without an address it only keeps its place. */
  public record Link(String text, @Nullable String address, boolean isThisPage) {}

  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <style>
      body { margin: clamp(.75rem, 3vw, 2rem); font-family: system-ui, sans-serif; }
      h1 { font-size: 1.3rem; overflow-wrap: anywhere; }
      nav, .key { display: flex; flex-wrap: wrap; gap: .3rem 1.2rem; margin: 1.2rem 0; }
      nav * { padding: .2rem 0; min-width: 1.2rem; text-align: center; }
      nav span { color: GrayText; }
      nav [aria-current] { color: inherit; font-weight: bold; }
      main, section { display: flex; flex-wrap: wrap; gap: 1rem; }
      section { justify-content: center; min-width: 0; padding: 1rem; border: 1px solid #c4cad1;
        border-radius: 6px; color: #1f2933; background: #fff; break-inside: avoid; }
      figure { display: flex; flex-direction: column; margin: 0; min-width: 0; break-inside: avoid; }
      figure div { margin: auto; max-width: 100%; }
      svg { display: block; max-width: 100%; height: auto; }
      figcaption { margin-top: .6rem; font: .85rem ui-monospace, monospace; text-align: center;
        overflow-wrap: anywhere; }
      .key i { display: inline-block; width: .9em; height: .9em; margin-right: .4em;
        border: 1px solid; border-radius: 50%; vertical-align: -.1em;
        -webkit-print-color-adjust: exact; print-color-adjust: exact; }
      body:not(:has(.spine, .stuck, .outside)) .key { display: none; }
      @media screen { :root { color-scheme: light dark; } }
      @media print {
        body { margin: 0 2px; }
        nav { display: none; }
        main { zoom: .6; }
        svg { max-height: 85vh; }
      }
      """;

  private final Writer out;
  private final FigureStyle style;
  private final List<Link> links;
  private boolean begun;

  /** Begins the page. The links stand above and below the figures. */
  public HtmlWriter(Writer out, String title, FigureStyle style, List<Link> links)
      throws IOException {
    this.out = out;
    this.style = style;
    this.links = List.copyOf(links);
    out.write(HEAD);
    // The key stands above figures that are yet to come, so the browser drops the unused roles.
    for (Role role : Role.values()) {
      out.write("body:not(:has(.%1$s)) .key-%1$s { display: none; }\n".formatted(role.label()));
    }
    out.write("</style>\n<title>" + xml(title) + "</title>\n</head>\n<body>\n");
    // The links come first, so that a title of another length does not move them.
    writeLinks();
    out.write("<h1>" + xml(title) + "</h1>\n");
  }

  @Override
  public void add(Figure figure) throws IOException {
    addTogether(List.of(figure));
  }

  /** Puts figures in one frame, which neither a row nor a printed page splits. */
  public void addTogether(List<Figure> figures) throws IOException {
    if (!begun) {
      begun = true;
      // A scene uses the roles only for their colours.
      if (figures.get(0).scene() == null) {
        writeKey();
      }
      out.write("<main>\n");
    }
    out.write("<section>\n");
    for (Figure figure : figures) {
      out.write("<figure><div>\n");
      SvgWriter.writeElement(out, figure, style);
      out.write("</div>");
      if (!figure.caption().isEmpty()) {
        out.write("<figcaption>" + xml(figure.caption()) + "</figcaption>");
      }
      out.write("</figure>\n");
    }
    out.write("</section>\n");
  }

  @Override
  public void finish() throws IOException {
    out.write(begun ? "</main>\n" : "");
    writeLinks();
    out.write("</body>\n</html>\n");
  }

  private void writeKey() throws IOException {
    out.write("<p class=\"key\">\n");
    for (Role role : Role.values()) {
      out.write(
          "<span class=\"key-%1$s\"><i style=\"background: #%2$s\"></i>%1$s</span>\n"
              .formatted(role.label(), Markup.hex(role.rgb())));
    }
    out.write("</p>\n");
  }

  private void writeLinks() throws IOException {
    if (!links.isEmpty()) {
      out.write("<nav>\n");
      for (Link link : links) {
        String address = link.address();
        out.write(
            address == null
                ? (link.isThisPage() ? "<span aria-current=\"page\">" : "<span>")
                    + xml(link.text())
                    + "</span>\n"
                : "<a href=\"" + xml(address) + "\">" + xml(link.text()) + "</a>\n");
      }
      out.write("</nav>\n");
    }
  }
}
