package org.assur.charts.ui;

import org.assur.workbench.Session;
import org.assur.workbench.window.Views;
import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;

/** Opens the results of what is selected. */
public final class ShowResults {
  @CanExecute
  public boolean canExecute(Session session) {
    return session.analysis().isPresent();
  }

  @Execute
  public void execute(Views views) {
    views.show(ResultsView.ID);
  }
}
