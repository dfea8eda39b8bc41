package org.assur.workbench;

import org.eclipse.core.runtime.ILog;

/** The error log. It is for the program's own faults, never for a user's mistakes. */
public final class Log {
  private Log() {}

  public static void error(Throwable fault) {
    ILog.of(Log.class).error(String.valueOf(fault.getMessage()), fault);
  }
}
