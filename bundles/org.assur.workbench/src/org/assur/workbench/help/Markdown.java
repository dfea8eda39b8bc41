package org.assur.workbench.help;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the part of Markdown that the manual uses. */
final class Markdown {
  private static final Pattern INLINE =
      Pattern.compile(
          "`(?<code>[^`]+)`|\\*\\*(?<bold>.+?)\\*\\*|(?<![\\w*])\\*(?<italic>[^*\\s][^*]*)\\*"
              + "|\\[(?<label>[^]]+)]\\((?<target>[^)]+)\\)|\\\\(?<escaped>\\p{Punct})");
  private static final Pattern HEADING = Pattern.compile("(#+) +(.*)");
  private static final Pattern ITEM = Pattern.compile("( *)([-*]|\\d+\\.) +(.*)");
  private static final Pattern IMAGE = Pattern.compile(" *!\\[[^]]*]\\(([^)]+)\\) *");

  enum Kind {
    HEADING,
    PARAGRAPH,
    ITEM,
    CODE,
    ROW,
    IMAGE
  }

  /**
   * One paragraph, one line of code or one row of a table.
   *
   * @param level of a heading, or the depth of an item
   * @param cells the text; for an item its marker and its text; for an image its file
   */
  record Block(Kind kind, int level, List<String> cells) {
    String text() {
      return cells.get(cells.size() - 1);
    }
  }

  /** A run of text in one style; {@code target} is empty unless it is a link. */
  record Span(String text, boolean bold, boolean italic, boolean code, String target) {}

  private Markdown() {}

  static List<Block> blocks(List<String> lines) {
    List<Block> blocks = new ArrayList<>();
    boolean fenced = false;
    boolean open = false;
    for (String line : lines) {
      if (line.strip().startsWith("```")) {
        fenced = !fenced;
        open = false;
      } else if (fenced) {
        blocks.add(new Block(Kind.CODE, 0, List.of(line)));
      } else if (line.isBlank()) {
        open = false;
      } else if (!line.matches("[|: -]*---[|: -]*")) {
        Block block = block(line, open);
        if (open && block.kind == Kind.PARAGRAPH) {
          Block before = blocks.remove(blocks.size() - 1);
          List<String> cells = new ArrayList<>(before.cells);
          cells.set(cells.size() - 1, before.text() + " " + block.text());
          block = new Block(before.kind, before.level, cells);
        }
        blocks.add(block);
        open = block.kind == Kind.PARAGRAPH || block.kind == Kind.ITEM;
      }
    }
    return blocks;
  }

  private static Block block(String line, boolean open) {
    Matcher heading = HEADING.matcher(line);
    Matcher item = ITEM.matcher(line);
    Matcher image = IMAGE.matcher(line);
    if (heading.matches()) {
      return new Block(Kind.HEADING, heading.group(1).length(), List.of(heading.group(2)));
    }
    if (image.matches()) {
      return new Block(Kind.IMAGE, 0, List.of(image.group(1)));
    }
    if (line.startsWith("    ") && !open) {
      return new Block(Kind.CODE, 0, List.of(line.substring(4)));
    }
    if (item.matches()) {
      String marker = item.group(2).endsWith(".") ? item.group(2) : "•";
      return new Block(Kind.ITEM, item.group(1).length() / 2, List.of(marker, item.group(3)));
    }
    if (line.startsWith("|") && line.length() > 2) {
      String[] cells = line.strip().replaceAll("^\\||\\|$", "").split("(?<!\\\\)\\|", -1);
      return new Block(
          Kind.ROW, 0, Stream.of(cells).map(c -> c.strip().replace("\\|", "|")).toList());
    }
    return new Block(Kind.PARAGRAPH, 0, List.of(line.strip()));
  }

  static List<Span> spans(String text) {
    List<Span> spans = new ArrayList<>();
    collect(new Span(text, false, false, false, ""), spans);
    return spans;
  }

  static String plain(String text) {
    return spans(text).stream().map(Span::text).collect(Collectors.joining());
  }

  /** The name by which a link refers to a heading. */
  static String anchor(String heading) {
    return plain(heading)
        .toLowerCase(Locale.ROOT)
        .replaceAll("[^\\p{L}\\d _-]", "")
        .replace(' ', '-');
  }

  private static void collect(Span outer, List<Span> spans) {
    Matcher match = INLINE.matcher(outer.text);
    int from = 0;
    for (; match.find(); from = match.end()) {
      spans.add(like(outer, outer.text.substring(from, match.start()), false));
      if (match.group("code") != null) {
        spans.add(like(outer, match.group("code"), true));
      } else if (match.group("escaped") != null) {
        spans.add(like(outer, match.group("escaped"), false));
      } else if (match.group("bold") != null) {
        collect(new Span(match.group("bold"), true, outer.italic, false, outer.target), spans);
      } else if (match.group("italic") != null) {
        collect(new Span(match.group("italic"), outer.bold, true, false, outer.target), spans);
      } else {
        collect(
            new Span(match.group("label"), outer.bold, outer.italic, false, match.group("target")),
            spans);
      }
    }
    spans.add(like(outer, outer.text.substring(from), false));
  }

  private static Span like(Span outer, String text, boolean code) {
    return new Span(text, outer.bold, outer.italic, code, outer.target);
  }
}
