package org.assur.workbench.tests;

import java.util.List;
import org.assur.model.mechanism.Mechanism;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** Fills in the dialogs that build a mechanism, by the labels of their rows. */
final class Forms {
  private Forms() {}

  /** Opens an item of Mechanism ▸ Add group. */
  static Shell addGroup(String item) {
    Bench.menu("Mechanism", "Add group", item);
    return Widgets.dialog("Add ");
  }

  /** Types into the fields of the last visible row with a label, from left to right. */
  static void fill(Shell dialog, String label, String... values) {
    List<Text> fields = Widgets.all(row(dialog, label), Text.class);
    for (int i = 0; i < values.length; i++) {
      Text field = fields.get(i);
      String value = values[i];
      Bench.run(() -> field.setText(value));
    }
  }

  /** Picks from the list of the last visible row with a label. */
  static void pick(Shell dialog, String label, String entry) {
    Widgets.choose(Widgets.find(row(dialog, label), Combo.class), entry);
    Bench.settle();
  }

  /** The last visible row with a label: its fields, units and the reason for an error. */
  static Composite row(Shell dialog, String label) {
    Widgets.find(dialog, Label.class, each -> each.getText().equals(label));
    return Bench.ui(
        () ->
            Widgets.all(dialog, Label.class).stream()
                .filter(each -> each.getText().equals(label))
                .reduce((first, last) -> last)
                .orElseThrow()
                .getParent());
  }

  static void awaitText(Control root, String text) {
    Bench.await(text, () -> Widgets.text(root).contains(text));
  }

  /** Presses a button that closes the dialog, and waits for the results. */
  static void close(Shell dialog, String button) {
    Widgets.click(dialog, button);
    Bench.await("the dialog to close", dialog::isDisposed);
    Bench.settle();
  }

  /** A copy of the active mechanism. */
  static Mechanism mechanism() {
    return Bench.ui(() -> EcoreUtil.copy(Bench.session().active().orElseThrow().mechanism()));
  }
}
