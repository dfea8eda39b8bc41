package org.assur.report.pdf;

import java.util.ArrayList;
import java.util.List;
import org.assur.drawing.Item;
import org.assur.drawing.Scene;
import org.assur.drawing.Scenes;
import org.assur.report.document.A4;
import org.assur.report.document.Block;
import org.assur.report.document.Document;

/** A document broken into pages. */
public final class Layout {
  private final Document document;
  private final Flow front = new Flow(A4.PLAIN_BOTTOM);
  private final Flow body = new Flow(A4.BOTTOM);
  private final List<Integer> headingPages;

  public Layout(Document document) {
    this.document = document;
    front.pour(document.cover()).pour(document.assignment());
    body.pour(document.body());
    int before = front.pageCount() + contents(body.headingPages).pageCount();
    headingPages = body.headingPages.stream().map(page -> before + page).toList();
  }

  private Flow contents(List<Integer> numbers) {
    List<Strip> strips = new ArrayList<>(Strips.of(new Block.Heading(1, "", document.contents())));
    List<Block.Heading> headings = document.headings();
    for (int i = 0; i < headings.size(); i++) {
      strips.addAll(Strips.entry(headings.get(i), numbers.get(i)));
    }
    Flow flow = new Flow(A4.FIRST_BOTTOM);
    flow.add(strips);
    return flow;
  }

  /** The document's body with each figure where it found room. */
  public List<Block> body() {
    return List.copyOf(body.blocks);
  }

  /** The page of each of the document's headings, from 1. */
  public List<Integer> headingPages() {
    return headingPages;
  }

  /** The pages with their frames, each with its bottom left corner at the origin. */
  public List<Scene> pages() {
    List<List<Item>> pages = new ArrayList<>(front.pages());
    pages.addAll(contents(headingPages).pages());
    pages.addAll(body.pages());
    List<Scene> scenes = new ArrayList<>();
    int firstFramed = front.pageCount();
    for (int i = 0; i < pages.size(); i++) {
      Scene text = new Scene(pages.get(i), List.of(), List.of());
      Scene frame =
          i < firstFramed ? Scene.EMPTY : document.frame(i == firstFramed, i + 1, pages.size());
      scenes.add(Scenes.overlay(List.of(text, frame)));
    }
    return scenes;
  }
}
