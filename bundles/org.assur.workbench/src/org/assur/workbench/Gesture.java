package org.assur.workbench;

import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.command.SetCommand;

/** An edit in progress, such as a drag: many live values, then one command or none. */
public final class Gesture {
  private record Field(EObject owner, EAttribute attribute) {}

  private final Document document;
  private final Map<Field, Object> before = new LinkedHashMap<>();

  Gesture(Document document) {
    this.document = document;
  }

  public void set(EObject live, EAttribute attribute, Object value) {
    before.putIfAbsent(new Field(live, attribute), live.eGet(attribute));
    live.eSet(attribute, value);
  }

  /** Lets the views follow the values set so far. */
  public void show() {
    document.edited(false);
  }

  /** Keeps the values as one step of the undo history, unless they are all as they were. */
  public void commit(String label) {
    CompoundCommand command = new CompoundCommand(label);
    before.forEach(
        (field, old) -> {
          Object value = field.owner().eGet(field.attribute());
          if (!value.equals(old)) {
            field.owner().eSet(field.attribute(), old);
            command.append(
                new SetCommand(document.domain(), field.owner(), field.attribute(), value));
          }
        });
    before.clear();
    if (!command.isEmpty()) {
      document.execute(command);
    }
  }

  public void cancel() {
    before.forEach((field, old) -> field.owner().eSet(field.attribute(), old));
    before.clear();
    document.edited(true);
  }
}
