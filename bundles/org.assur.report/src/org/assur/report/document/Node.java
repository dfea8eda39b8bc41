package org.assur.report.document;

import java.util.List;

/**
 * A piece of a line of prose or of a formula.
 *
 * <p>Lines are written in the drawings' markup, with four more signs: <code>÷{a}{b}</code> is a
 * fraction, <code>√{x}</code> a root, <code>${x}</code> mathematics within prose, and <code>`{m}
 * </code> prose within mathematics. In mathematics, Latin and small Greek letters are italic; so is
 * a letter that carries an index in prose.
 */
public sealed interface Node {
  record Text(String text, boolean italic) implements Node {}

  /** A base with a subscript, a superscript or both; the one that it lacks is empty. */
  record Script(Node base, List<Node> below, List<Node> above) implements Node {}

  /** A vector's bar. */
  record Bar(List<Node> content) implements Node {}

  record Fraction(List<Node> over, List<Node> under) implements Node {}

  record Root(List<Node> content) implements Node {}

  static List<Node> prose(String markup) {
    return new Parser(markup).line(false, false);
  }

  static List<Node> math(String markup) {
    return new Parser(markup).line(true, false);
  }
}
