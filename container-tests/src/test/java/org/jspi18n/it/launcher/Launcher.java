package org.jspi18n.it.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.nio.file.Paths;

/** Runs a container on loopback, and answers one command a line until its input closes. */
abstract class Launcher {
  /** Marks an answer among whatever else the container prints. */
  static final String ANSWER = "launcher: ";

  /** Starts the container, and returns its port. */
  abstract int start(Path base) throws Exception;

  abstract void deploy(String contextPath, Path webapp) throws Exception;

  /** Removes a webapp, and returns its class loader. */
  abstract ClassLoader undeploy(String contextPath) throws Exception;

  final void run(String[] args) throws Exception {
    System.out.println(ANSWER + start(Paths.get(args[0])));
    BufferedReader commands = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    for (String line = commands.readLine(); line != null; line = commands.readLine()) {
      System.out.println(ANSWER + answer(line.split(" ", 3)));
    }
    Runtime.getRuntime().halt(0);
  }

  private Object answer(String[] command) {
    try {
      switch (command[0]) {
        case "deploy":
          deploy(command[1], Paths.get(command[2]));
          return "done";
        case "stop":
          undeploy(command[1]);
          return "done";
        case "undeploy":
          return isCollected(new WeakReference<>(undeploy(command[1])));
        default:
          System.gc();
          return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
      }
    } catch (Exception failure) {
      failure.printStackTrace();
      return "failed";
    }
  }

  private static boolean isCollected(WeakReference<?> reference) throws InterruptedException {
    for (int attempt = 0; attempt < 20 && reference.get() != null; attempt++) {
      System.gc();
      Thread.sleep(50);
    }
    return reference.get() == null;
  }
}
