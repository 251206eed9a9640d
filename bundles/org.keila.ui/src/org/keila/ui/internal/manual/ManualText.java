package org.keila.ui.internal.manual;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableHead;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Code;
import org.commonmark.node.CustomNode;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.text.TextContentRenderer;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Font;
import org.jspecify.annotations.Nullable;

/**
 * A page of the manual as styled text, which needs no browser. A row of a table becomes a paragraph
 * under its first cell.
 */
final class ManualText extends AbstractVisitor {
  private final StringBuilder text = new StringBuilder();
  private final List<StyleRange> styles = new ArrayList<>();
  private final Map<String, Integer> anchors = new HashMap<>();
  private final List<String> headings = new ArrayList<>();
  private @Nullable Font font;
  private @Nullable String link;

  ManualText(String markdown) {
    Parser.builder()
        .extensions(List.of(TablesExtension.create()))
        .build()
        .parse(markdown)
        .accept(this);
  }

  String text() {
    return text.toString();
  }

  /** Returns the styles. That of a link has its destination as its data. */
  StyleRange[] styles() {
    return styles.toArray(StyleRange[]::new);
  }

  /** Returns where the heading of an anchor begins, or 0. */
  int offset(String anchor) {
    return anchors.getOrDefault(anchor, 0);
  }

  private void append(String words) {
    if (font != null || link != null) {
      StyleRange style = new StyleRange(text.length(), words.length(), null, null);
      style.font = font;
      style.data = link;
      style.underline = link != null;
      style.underlineStyle = SWT.UNDERLINE_LINK;
      styles.add(style);
    }
    text.append(words);
  }

  private void in(Font other, Runnable content) {
    Font outer = font;
    font = other;
    content.run();
    font = outer;
  }

  private static Font bold() {
    return JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT);
  }

  @Override
  public void visit(Text words) {
    append(words.getLiteral());
  }

  @Override
  public void visit(SoftLineBreak space) {
    append(" ");
  }

  @Override
  public void visit(Image picture) {}

  @Override
  public void visit(Code code) {
    in(JFaceResources.getTextFont(), () -> append(code.getLiteral()));
  }

  @Override
  public void visit(FencedCodeBlock code) {
    in(JFaceResources.getTextFont(), () -> append(code.getLiteral() + "\n"));
  }

  @Override
  public void visit(StrongEmphasis strong) {
    in(bold(), () -> visitChildren(strong));
  }

  @Override
  public void visit(Link other) {
    link = other.getDestination();
    visitChildren(other);
    link = null;
  }

  @Override
  public void visit(Paragraph paragraph) {
    visitChildren(paragraph);
    append("\n\n");
  }

  @Override
  public void visit(ListItem item) {
    append(
        item.getParent() instanceof OrderedList
            ? Stream.<Node>iterate(item, Objects::nonNull, Node::getPrevious).count() + ". "
            : "• ");
    visitChildren(item);
  }

  @Override
  public void visit(Heading heading) {
    int start = text.length();
    in(
        heading.getLevel() == 1 ? JFaceResources.getHeaderFont() : JFaceResources.getBannerFont(),
        () -> visitChildren(heading));
    anchors.putIfAbsent(
        text.substring(start)
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^\\p{L}\\d -]", "")
            .replace(' ', '-'),
        start);
    append("\n\n");
  }

  @Override
  public void visit(CustomNode node) {
    if (node instanceof TableHead) {
      headings.clear();
      for (Node cell = node.getFirstChild().getFirstChild(); cell != null; cell = cell.getNext()) {
        headings.add(TextContentRenderer.builder().build().render(cell));
      }
    } else if (node instanceof TableRow) {
      in(bold(), () -> visitChildren(node.getFirstChild()));
      int column = 1;
      for (Node cell = node.getFirstChild().getNext();
          cell != null;
          cell = cell.getNext(), column++) {
        if (cell.getFirstChild() != null) {
          append(headings.size() > 2 ? "\n    " + headings.get(column) + ": " : "\n    ");
          visitChildren(cell);
        }
      }
      append(node.getNext() == null ? "\n\n" : "\n");
    } else {
      visitChildren(node);
    }
  }
}
