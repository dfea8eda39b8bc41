package org.assur.charts.results;

import org.assur.base.Catalog;
import org.assur.base.Message;

/**
 * What results are asked for. The kind and the id tell subjects apart.
 *
 * @param id a point's name, a link's number, or what the ids of its columns start with
 */
public record Subject(Kind kind, String id, Message title) {
  private static final Catalog TEXTS = Catalog.of(Subject.class);

  /** The whole mechanism. */
  public static final Subject MECHANISM =
      new Subject(Kind.MECHANISM, "", TEXTS.message("subject.mechanism"));

  /** In the order in which they are offered. */
  public enum Kind {
    POINT,
    LINK,
    PAIR,
    MECHANISM
  }

  public static Subject point(String name) {
    return new Subject(Kind.POINT, name, TEXTS.message("subject.point", name));
  }

  public static Subject link(int number) {
    return new Subject(Kind.LINK, Integer.toString(number), TEXTS.message("subject.link", number));
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Subject subject && kind == subject.kind && id.equals(subject.id);
  }

  @Override
  public int hashCode() {
    return 31 * id.hashCode() + kind.ordinal();
  }
}
