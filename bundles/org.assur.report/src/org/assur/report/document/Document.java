package org.assur.report.document;

import java.util.List;
import org.assur.base.Language;
import org.assur.drawing.Scene;
import org.assur.sheet.Frames;
import org.assur.sheet.Paper;
import org.assur.sheet.TitleBlock;
import org.assur.sheet.TitlePage;

/**
 * A whole note. The cover and the assignment have no frame. The contents come next, with title
 * block 2, and then the body, with title block 2a.
 *
 * @param title plain text, for the title block and the file's properties
 * @param contents the heading of the contents
 */
public record Document(
    Language language,
    String title,
    TitlePage fields,
    List<Block> cover,
    List<Block> assignment,
    String contents,
    List<Block> body) {
  /** A page's frame and title block, with the page's bottom left corner at the origin. */
  public Scene frame(boolean first, int page, int pages) {
    TitleBlock.Form form = first ? TitleBlock.Form.TEXT : TitleBlock.Form.CONTINUATION;
    return Frames.scene(Paper.A4, new TitleBlock(form, fields, title, "", page, pages, language));
  }

  /** What the contents list. */
  public List<Block.Heading> headings() {
    return body.stream()
        .filter(Block.Heading.class::isInstance)
        .map(Block.Heading.class::cast)
        .toList();
  }
}
