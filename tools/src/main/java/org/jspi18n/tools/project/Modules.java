package org.jspi18n.tools.project;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The modules of the Maven or Gradle build around a webapp, by their {@code src/main} folders. */
public final class Modules {
  private static final Path MAIN = Path.of("src", "main");
  private static final int DEEPEST = 4;

  private final @Nullable MavenModule own;

  public Modules(Project project) {
    this.own = project.module();
  }

  /**
   * Those whose code may use the terms of some files, in any language: the webapp's own and the
   * ones that it is built with. Another webapp has texts of its own, unless the files are shared.
   */
  public List<Path> around(Collection<Path> dictionaries) throws IOException {
    if (own == null) {
      return List.of();
    }
    Path module = own.folder();
    List<Path> mains = new ArrayList<>(List.of(module.resolve(MAIN)));
    own.siblings().forEach(each -> mains.add(each.folder().resolve(MAIN)));
    Path gradle = gradleRoot(module);
    Path root = gradle != null ? gradle : mavenRoot(module);
    boolean shared =
        dictionaries.stream().anyMatch(file -> file.startsWith(root) && !file.startsWith(module));
    if (gradle != null || shared) {
      Set<Path> all = new TreeSet<>();
      addMains(root, 0, all);
      all.stream().filter(main -> shared || !has(main, "webapp")).forEach(mains::add);
    }
    return mains.stream().distinct().toList();
  }

  private static @Nullable Path gradleRoot(Path module) {
    Path folder = module;
    while (folder != null && !has(folder, "settings.gradle", "settings.gradle.kts")) {
      folder = folder.getParent();
    }
    return folder;
  }

  private static Path mavenRoot(Path module) {
    Path above = module.getParent();
    return above != null && has(above, "pom.xml") ? mavenRoot(above) : module;
  }

  private static void addMains(Path folder, int depth, Set<Path> mains) throws IOException {
    if (Files.isDirectory(folder.resolve(MAIN))) {
      mains.add(folder.resolve(MAIN));
    }
    if (depth == DEEPEST || !Files.isReadable(folder)) {
      return;
    }
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
      for (Path entry : entries) {
        if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)
            && !entry.getFileName().toString().matches("\\..*|src|build|target|node_modules")) {
          addMains(entry, depth + 1, mains);
        }
      }
    }
  }

  private static boolean has(Path folder, String... names) {
    return Stream.of(names).map(folder::resolve).anyMatch(Files::exists);
  }
}
