package org.assur.workbench.tree;

import jakarta.inject.Inject;
import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.stream.Stream;
import org.assur.drawing.Colour;
import org.assur.model.mechanism.Group;
import org.assur.model.mechanism.Mechanism;
import org.assur.workbench.Analysis;
import org.assur.workbench.Change;
import org.assur.workbench.Document;
import org.assur.workbench.Icons;
import org.assur.workbench.Initializer;
import org.assur.workbench.Looks;
import org.assur.workbench.View;
import org.assur.workbench.window.Commands;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.StyledCellLabelProvider;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.jspecify.annotations.Nullable;

/** The frame and the groups in their order of attachment, with their links, points and loads. */
public final class TreeView extends View {
  /** Above so many groups a document opens with its groups folded. */
  private static final int UNFOLDED_GROUPS = 12;

  @Inject private IEclipseContext context;
  private TreeViewer viewer;
  private final Set<Object> known = Collections.newSetFromMap(new WeakHashMap<>());
  private @Nullable Group broken;
  private boolean updating;

  @Override
  protected boolean needsAnalysis() {
    return false;
  }

  @Override
  @Initializer
  protected void create(Composite parent) {
    viewer = new TreeViewer(parent, SWT.MULTI | SWT.H_SCROLL | SWT.V_SCROLL);
    viewer.setUseHashlookup(true);
    viewer.setContentProvider(new Content());
    viewer.setLabelProvider(new Labels());
    ColumnViewerToolTipSupport.enableFor(viewer);
    viewer.addSelectionChangedListener(
        event -> {
          if (!updating) {
            session()
                .select(
                    Stream.of(viewer.getStructuredSelection().toArray())
                        .map(EObject.class::cast)
                        .toList());
          }
        });
    Tree tree = viewer.getTree();
    tree.setData("id", "tree");
    tree.addListener(
        SWT.DefaultSelection,
        event -> session().later(() -> new Commands(context).run(Commands.PROPERTIES)));
    tree.addListener(
        SWT.MouseMove,
        event -> {
          TreeItem item = tree.getItem(new org.eclipse.swt.graphics.Point(event.x, event.y));
          session().hover(item == null ? null : (EObject) item.getData());
        });
    tree.addListener(SWT.MouseExit, event -> session().hover(null));
    new Commands(context).addContextMenu(tree);
  }

  @Override
  protected void refresh(Set<Change> changes) {
    updating = true;
    try {
      Group wasBroken = broken;
      broken = session().analysis().flatMap(Analysis::brokenGroup).orElse(null);
      if (changes.contains(Change.MODEL) || broken != wasBroken) {
        rebuild(viewer);
      }
      if (changes.contains(Change.SELECTION)
          && !viewer.getStructuredSelection().toList().equals(session().selection())) {
        viewer.setSelection(new StructuredSelection(session().selection()), true);
      }
    } finally {
      updating = false;
    }
  }

  /** Refreshes the rows, and unfolds what is new. */
  private void rebuild(TreeViewer tree) {
    Mechanism mechanism = session().active().map(Document::mechanism).orElse(null);
    if (tree.getInput() != mechanism) {
      known.clear();
      tree.setInput(mechanism);
    } else {
      tree.refresh();
    }
    if (mechanism != null && mechanism.getGroups().size() <= UNFOLDED_GROUPS) {
      unfoldNew(tree, mechanism);
    }
  }

  private void unfoldNew(TreeViewer tree, EObject parent) {
    for (EObject child : Elements.children(parent)) {
      if (known.add(child) && !(parent instanceof Mechanism)) {
        tree.expandToLevel(parent, 1);
      }
      unfoldNew(tree, child);
    }
  }

  private static final class Content implements ITreeContentProvider {
    @Override
    public Object[] getElements(Object input) {
      return getChildren(input);
    }

    @Override
    public Object[] getChildren(Object parent) {
      return Elements.children((EObject) parent).toArray();
    }

    @Override
    public @Nullable Object getParent(Object element) {
      return Elements.parent((EObject) element);
    }

    @Override
    public boolean hasChildren(Object element) {
      return getChildren(element).length > 0;
    }
  }

  private final class Labels extends StyledCellLabelProvider {
    @Override
    public void update(ViewerCell cell) {
      EObject element = (EObject) cell.getElement();
      Elements.Row row = Elements.row(element);
      boolean marked = element.equals(broken);
      Colour colour = marked ? Colour.ERROR : Elements.colour(element);
      Color ink =
          element instanceof Group ? new Color(colour.red(), colour.green(), colour.blue()) : null;
      int length = row.name().length();
      cell.setText((row.name() + "  " + row.detail()).strip());
      cell.setImage(marked ? Icons.get("warning") : Icons.tinted(row.icon(), colour.rgb()));
      cell.setStyleRanges(
          new StyleRange[] {
            new StyleRange(0, length, ink, null),
            new StyleRange(length, cell.getText().length() - length, Looks.MUTED, null)
          });
      super.update(cell);
    }

    @Override
    public @Nullable String getToolTipText(Object element) {
      return element.equals(broken)
          ? session()
              .analysis()
              .flatMap(a -> a.kinematics().failure())
              .map(b -> b.cause().text())
              .orElse(null)
          : null;
    }
  }
}
