package org.assur.workbench;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Background threads that never keep the program alive. */
public final class Threads {
  private Threads() {}

  public static Thread daemon(String name, Runnable work) {
    Thread thread = new Thread(work, name);
    thread.setDaemon(true);
    return thread;
  }

  /** Runs its tasks in order on one thread. */
  public static ExecutorService single(String name) {
    return Executors.newSingleThreadExecutor(work -> daemon(name, work));
  }
}
