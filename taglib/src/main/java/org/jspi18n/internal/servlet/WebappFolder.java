package org.jspi18n.internal.servlet;

import jakarta.servlet.ServletContext;
import java.io.File;
import java.io.IOException;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspi18n.internal.location.ArchivedResource;
import org.jspi18n.internal.location.FileResource;
import org.jspi18n.internal.location.Location;
import org.jspi18n.internal.location.Resource;
import org.jspi18n.internal.support.Sets;

/**
 * A folder of the webapp, whether it is on disk or in an unexpanded WAR. Not a record: the javax
 * transformer does not rename the types of record components.
 */
final class WebappFolder implements Location {
  private static final int MAX_DEPTH = 32;

  private final ServletContext context;
  private final String path;
  private final boolean required;

  WebappFolder(ServletContext context, String path, boolean required) {
    this.context = context;
    this.path = path;
    this.required = required;
  }

  @Override
  public List<Resource> list() throws IOException {
    List<Resource> resources = new ArrayList<>();
    String root = path.endsWith("/") ? path : path + "/";
    collect(root, root, 0, resources);
    if (required && resources.isEmpty() && context.getResource(root) == null) {
      throw new IOException(
          "there is no folder " + path + " in the webapp; one on disk starts with file:");
    }
    return resources;
  }

  private void collect(String root, String folder, int depth, List<Resource> resources) {
    Set<String> children = context.getResourcePaths(folder);
    for (String child : children == null ? Sets.<String>of() : children) {
      if (!child.endsWith("/")) {
        resources.add(resource(child, child.substring(root.length())));
      } else if (depth < MAX_DEPTH && !child.equals(folder)) {
        collect(root, child, depth + 1, resources);
      }
    }
  }

  private Resource resource(String name, String relativePath) {
    String realPath = context.getRealPath(name);
    return realPath != null && new File(realPath).isFile()
        ? new FileResource(name, relativePath, Paths.get(realPath))
        : new ArchivedResource(name, relativePath, () -> context.getResource(name));
  }
}
