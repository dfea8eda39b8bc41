package org.assur.editing.ui;

import org.assur.editing.ui.dialogs.GroupDialog;
import org.assur.editing.ui.dialogs.PartDialog;
import org.assur.editing.ui.dialogs.PlainDialog;
import org.assur.model.mechanism.Frame;
import org.assur.model.mechanism.Group;
import org.assur.model.mechanism.Hinge;
import org.assur.model.mechanism.Link;
import org.assur.model.mechanism.Mechanism;
import org.assur.model.mechanism.Named;
import org.assur.model.mechanism.util.MechanismSwitch;
import org.assur.workbench.Session;
import org.eclipse.jface.window.Window;

/** The dialog for a mechanism, a group, a link, a point or a guide; null for anything else. */
final class PropertyDialogs extends MechanismSwitch<Window> {
  private final Session session;

  PropertyDialogs(Session session) {
    this.session = session;
  }

  @Override
  public Window caseMechanism(Mechanism mechanism) {
    return PlainDialog.mechanism(session, mechanism);
  }

  @Override
  public Window caseFrame(Frame frame) {
    return PartDialog.of(session, frame);
  }

  @Override
  public Window caseGroup(Group group) {
    return caseLink(group.getLinks().get(0));
  }

  @Override
  public Window caseLink(Link link) {
    return new GroupDialog(session, link);
  }

  /** A hinge has no coordinates of its own: its group's lengths place it. */
  @Override
  public Window caseHinge(Hinge hinge) {
    return caseGroup((Group) hinge.eContainer());
  }

  @Override
  public Window caseNamed(Named named) {
    return PartDialog.of(session, named);
  }
}
