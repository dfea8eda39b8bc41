package org.assur.report.ui.batch;

import org.assur.workbench.Session;
import org.eclipse.e4.core.di.annotations.Execute;

/** Opens the batch dialog. It needs no open mechanism, since the gallery has its own. */
public final class OpenBatch {
  @Execute
  public void execute(Session session) {
    new BatchDialog(session).open();
  }
}
