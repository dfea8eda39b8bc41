package org.assur.drawing;

import java.util.Locale;

/**
 * What a shape stands for. Pointing at it shows the hint and lights the link; SVG and DXF files
 * carry the id, so that a program can read the geometry back.
 *
 * @param name of the point, guide or value; empty for a link
 * @param link the number of the link that it belongs to; 0 is the frame, and -1 none
 * @param hint {@link Markup}, or empty
 */
public record Tag(Kind kind, String name, int link, String hint) {
  public static final Tag NONE = new Tag(Kind.NONE, "", -1, "");

  /** The title and the lines under it. */
  public static final Tag HEADING = new Tag(Kind.NONE, "heading", -1, "");

  /** In the order in which a click prefers them. */
  public enum Kind {
    POINT,
    VALUE,
    LINK,
    GUIDE,
    NONE
  }

  public static Tag link(int number) {
    return new Tag(Kind.LINK, "", number, "");
  }

  public static Tag point(String name, int link) {
    return new Tag(Kind.POINT, name, link, "");
  }

  public static Tag guide(String name, int link) {
    return new Tag(Kind.GUIDE, name, link, "");
  }

  /** A vector, dimension or curve; {@code name} is the same in every language. */
  public static Tag value(String name, int link, String hint) {
    return new Tag(Kind.VALUE, name, link, hint);
  }

  public Tag hint(String markup) {
    return new Tag(kind, name, link, markup);
  }

  /** Such as {@code link:2}, {@code point:B} or {@code value:v_BA}; empty for no tag. */
  public String id() {
    return kind == Kind.NONE
        ? ""
        : kind.name().toLowerCase(Locale.ROOT) + ":" + (kind == Kind.LINK ? link : name);
  }
}
