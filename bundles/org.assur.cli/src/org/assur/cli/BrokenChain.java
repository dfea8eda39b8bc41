package org.assur.cli;

import java.nio.file.Path;
import org.assur.base.Message;
import org.assur.base.Refusal;

/** The mechanism cannot make the motion that was asked for: exit status 3. */
final class BrokenChain extends Refusal {
  private static final long serialVersionUID = 1L;

  BrokenChain(Path file, Message reason) {
    super(language -> file + ": " + reason.text(language));
  }
}
