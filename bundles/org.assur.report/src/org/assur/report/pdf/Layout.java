package org.assur.report.pdf;

import java.util.ArrayList;
import java.util.List;
import org.assur.base.Vec;
import org.assur.drawing.Item;
import org.assur.drawing.Scene;
import org.assur.drawing.Scenes;
import org.assur.drawing.Tag;
import org.assur.report.document.A4;
import org.assur.report.document.Block;
import org.assur.report.document.Document;

/** A document broken into pages. */
public final class Layout {
  private final Document document;
  private final List<List<Item>> pages = new ArrayList<>();
  private final List<Integer> headingPages = new ArrayList<>();
  private final int firstFramed;

  public Layout(Document document) {
    this.document = document;
    pages.addAll(new Flow(A4.BOTTOM).blocks(document.cover()).pages);
    pages.addAll(new Flow(A4.BOTTOM).blocks(document.assignment()).pages);
    firstFramed = pages.size();
    Flow body = new Flow(A4.BOTTOM).blocks(document.body());
    int before = firstFramed + contents(body.headingPages).size();
    body.headingPages.forEach(page -> headingPages.add(before + page));
    pages.addAll(contents(headingPages));
    pages.addAll(body.pages);
  }

  private List<List<Item>> contents(List<Integer> numbers) {
    List<Strip> strips = new ArrayList<>(Strips.of(new Block.Heading(1, "", document.contents())));
    List<Block.Heading> headings = document.headings();
    for (int i = 0; i < headings.size(); i++) {
      strips.addAll(Strips.entry(headings.get(i), numbers.get(i)));
    }
    Flow flow = new Flow(A4.FIRST_BOTTOM);
    flow.place(strips, List.of());
    return flow.pages;
  }

  /** The page of each of the document's headings, from 1. */
  public List<Integer> headingPages() {
    return List.copyOf(headingPages);
  }

  /** The pages with their frames, each with its bottom left corner at the origin. */
  public List<Scene> pages() {
    List<Scene> scenes = new ArrayList<>();
    for (int i = 0; i < pages.size(); i++) {
      Scene text = new Scene(pages.get(i), List.of(), List.of());
      Scene frame =
          i < firstFramed ? Scene.EMPTY : document.frame(i == firstFramed, i + 1, pages.size());
      scenes.add(Scenes.overlay(List.of(text, frame)));
    }
    return scenes;
  }

  /** Pours strips into pages. */
  private static final class Flow {
    private static final double TOP = A4.HEIGHT - A4.TOP;

    final List<List<Item>> pages = new ArrayList<>();
    final List<Integer> headingPages = new ArrayList<>();
    private final double bottom;
    private double y;

    Flow(double bottom) {
      this.bottom = bottom;
    }

    Flow blocks(List<Block> blocks) {
      List<Strip> section = new ArrayList<>();
      List<Integer> headings = new ArrayList<>();
      for (Block block : blocks) {
        if (block instanceof Block.Heading heading) {
          if (heading.level() == 1 && !section.isEmpty()) {
            place(section, headings);
            section.clear();
            headings.clear();
          }
          headings.add(section.size());
        }
        section.addAll(Strips.of(block));
      }
      place(section, headings);
      return this;
    }

    /** Starts a page and goes on from there; notes the pages of the strips at some indices. */
    void place(List<Strip> strips, List<Integer> noted) {
      turn();
      for (int i = 0; i < strips.size(); i++) {
        Strip strip = strips.get(i);
        boolean follows = i > 0 && strips.get(i - 1).kept();
        double needed = strip.height();
        for (int j = i; !follows && j + 1 < strips.size() && strips.get(j).kept(); j++) {
          needed += strips.get(j + 1).height();
        }
        boolean trailingGap = strip.shapes().isEmpty() && !strip.kept();
        if (y - needed < bottom && y < TOP && !trailingGap) {
          turn();
          strip.resumed().forEach(this::put);
        }
        put(strip);
        if (noted.contains(i)) {
          headingPages.add(pages.size());
        }
      }
    }

    private void turn() {
      pages.add(new ArrayList<>());
      y = TOP;
    }

    private void put(Strip strip) {
      Vec corner = new Vec(A4.LEFT, y);
      List<Item> page = pages.get(pages.size() - 1);
      strip.shapes().forEach(shape -> page.add(new Item(shape.moved(corner), Tag.NONE, 0)));
      y -= strip.height();
    }
  }
}
