package org.assur.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.eclipse.swt.widgets.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Bench.class)
class WindowTest {
  @Test
  void newOpensAnEmptyDocument() {
    Bench.menu("File", "New");
    Bench.settle();
    assertTrue(Bench.ui(() -> Bench.session().shell().getText()).startsWith("Untitled"));
    Bench.open("assignment-08-shaper");
    Tree tree = Widgets.byId(Tree.class, "tree");
    assertEquals(4, Bench.ui(tree::getItemCount));
    Bench.menu("View", "Reset the layout");
    Bench.menu("Help", "About");
    Widgets.click(Widgets.dialog("About"), "Close");
  }
}
