package org.assur.workbench.scheme;

import java.util.Set;
import org.assur.workbench.Change;
import org.assur.workbench.Initializer;
import org.assur.workbench.View;
import org.assur.workbench.canvas.SceneCanvas;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;

/** The centre of the window: the documents' tabs, the scheme, and the controls of the clock. */
public final class SchemeView extends View {
  public static final String ID = "org.assur.part.scheme";
  private SceneCanvas canvas;
  private DocumentTabs tabs;

  SceneCanvas canvas() {
    return canvas;
  }

  private PlayBar bar;

  @Override
  protected boolean needsAnalysis() {
    return false;
  }

  @Override
  @Initializer
  protected void create(Composite parent) {
    tabs = new DocumentTabs(parent, session());
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(tabs.page());
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas = new SceneCanvas(tabs.page()));
    bar = new PlayBar(tabs.page(), session());
  }

  @Override
  protected void refresh(Set<Change> changes) {
    if (changes.contains(Change.MODEL)) {
      tabs.refresh();
    }
    bar.refresh();
  }
}
