package org.jspi18n.internal.location;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Finds the directories and archives that a class loader reads from. */
final class ClassPathRoots {
  private ClassPathRoots() {}

  /** Whether each loader tells its roots. Those of application servers mostly do not. */
  static boolean areDeclared(ClassLoader loader) {
    ClassLoader system = ClassLoader.getSystemClassLoader();
    for (ClassLoader each = loader; each != null; each = each.getParent()) {
      if (!(each instanceof URLClassLoader) && each != system && each != system.getParent()) {
        return false;
      }
    }
    return true;
  }

  /** The roots that the loaders tell of; else every jar that has a manifest, too. */
  static List<URL> all(ClassLoader loader) throws IOException {
    List<URL> roots = new ArrayList<>();
    for (ClassLoader each = loader; each != null; each = each.getParent()) {
      if (each instanceof URLClassLoader urls) {
        for (URL url : urls.getURLs()) {
          // Tomcat may leave the classes of an unexpanded WAR out of its URLs.
          int lib = url.toString().indexOf("/WEB-INF/lib/");
          if (url.getProtocol().equals("war") && lib > 0) {
            roots.add(new URL(url, url.toString().substring(0, lib) + "/WEB-INF/classes/"));
          }
          roots.add(url);
        }
      } else if (each == ClassLoader.getSystemClassLoader()) {
        for (String entry :
            System.getProperty("java.class.path", "").split(File.pathSeparator, -1)) {
          roots.add(new File(entry).toURI().toURL());
        }
      }
    }
    if (!areDeclared(loader)) {
      roots.addAll(holding(loader, "META-INF/MANIFEST.MF"));
    }
    return roots;
  }

  /** The roots that hold a file, or a folder whose path ends in a slash or is empty. */
  static List<URL> holding(ClassLoader loader, String path) throws IOException {
    int segments = path.isEmpty() ? 0 : path.split("/", -1).length - (path.endsWith("/") ? 1 : 0);
    List<URL> roots = new ArrayList<>();
    for (URL url : Collections.list(loader.getResources(path))) {
      String text = url.toString().replaceFirst("/$", "");
      for (int i = 0; i < segments; i++) {
        text = text.substring(0, Math.max(0, text.lastIndexOf('/')));
      }
      roots.add(new URL(url, text + "/"));
    }
    return roots;
  }
}
