package org.assur.gallery.ui;

import java.util.stream.Collectors;
import org.assur.base.Message;
import org.assur.base.Refusal;
import org.assur.gallery.Gallery;
import org.assur.workbench.Prompts;
import org.assur.workbench.Session;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.jface.window.Window;

/** Opens the gallery, and then the mechanism that is chosen there. */
public final class OpenGallery {
  @Execute
  public void execute(Session session) throws Refusal {
    Gallery gallery = Gallery.load();
    if (!gallery.problems().isEmpty()) {
      String text =
          gallery.problems().stream()
              .limit(5)
              .map(Message::text)
              .collect(Collectors.joining("\n\n"));
      Prompts.error(session.shell(), GalleryDialog.TEXTS.text("leftOut"), text);
    }
    GalleryDialog dialog = new GalleryDialog(session, gallery);
    if (dialog.open() == Window.OK) {
      var document = session.open(dialog.design().orElseThrow().mechanism());
      if (dialog.isChanged()) {
        document.markUnsaved();
      }
    }
  }
}
