package org.jspi18n.testing;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;

/** The JVM's own counts of memory. */
public final class Allocation {
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  private Allocation() {}

  public static long ofThisThread() {
    return THREADS.getCurrentThreadAllocatedBytes();
  }
}
