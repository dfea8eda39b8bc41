package org.assur.report.ui;

import org.assur.workbench.Session;
import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;

/** The commands that open the sheet's and the note's dialog, once the mechanism has a position. */
public abstract class OpenDialogs {
  @CanExecute
  public boolean canExecute(Session session) {
    return session.analysis().isPresent() && session.clock().position().isPresent();
  }

  /** Opens the sheet's dialog. */
  public static final class ForSheet extends OpenDialogs {
    @Execute
    public void execute(Session session) {
      new SheetDialog(session).open();
    }
  }

  /** Opens the note's dialog. */
  public static final class ForNote extends OpenDialogs {
    @Execute
    public void execute(Session session) {
      new NoteDialog(session).open();
    }
  }
}
