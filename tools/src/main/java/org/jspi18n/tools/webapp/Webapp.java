package org.jspi18n.tools.webapp;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.inspect.Inspector;
import org.jspi18n.internal.inspect.SourceTree;
import org.jspi18n.internal.location.Resource;
import org.jspi18n.internal.resolve.Settings;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.page.Pages;
import org.jspi18n.tools.page.Tag;
import org.jspi18n.tools.page.Taglib;
import org.jspi18n.tools.project.BootConfig;
import org.jspi18n.tools.project.ClassPath;
import org.jspi18n.tools.project.Placeholders;
import org.jspi18n.tools.project.Project;
import org.jspi18n.tools.project.Setting;
import org.jspi18n.tools.project.WebXml;
import org.jspi18n.tools.text.Place;
import org.jspi18n.tools.text.Progress;

/** A webapp's folder, read as the library would read it once deployed. */
public final class Webapp implements AutoCloseable {
  /**
   * The tools report what matters themselves. Held here, since a logger that is collected forgets
   * its level.
   */
  private static final Logger LIBRARY_LOG = Logger.getLogger("org.jspi18n");

  private final Project project;
  private final WebXml webXml;
  private final BootConfig boot;
  private final Map<String, Framework> ownTags;
  private final Set<String> unknown = new HashSet<>();
  private final List<String> guesses = new ArrayList<>();
  private final Map<String, Setting> parameters = new HashMap<>();
  private final Settings settings;
  private final Pages pages;
  private final ClassPath classPath;

  private final SourceTree tree;
  private final Progress progress = Progress.start();
  private final Map<String, List<Resource>> bundleFiles = new HashMap<>();
  private @Nullable Bundles bundles;
  private @Nullable JstlBindings jstlBindings;

  /**
   * Reads the settings and the pages.
   *
   * @throws IllegalArgumentException naming a bad setting
   */
  public Webapp(Project project) throws IOException {
    LIBRARY_LOG.setLevel(Level.OFF);
    this.project = project;
    try {
      if (!Files.isDirectory(project.webapp())) {
        throw new IOException("there is no folder " + project.webapp());
      }
      this.webXml = new WebXml(project.webapp());
      this.classPath = new ClassPath(project);
      this.ownTags = Framework.ofOwnTags(project.ownTags());
      this.boot = new BootConfig(classPath, project.buildProperties(), this::nameOf);
      this.settings = readSettings();
      this.pages = new Pages(project, webXml);

      this.tree = new SourceTree(project.webapp(), classPath.loader());
    } catch (IOException | RuntimeException failure) {
      progress.close();
      throw failure;
    }
  }

  private Settings readSettings() {
    parameters.putAll(webXml.settings("context-param"));
    parameters.putAll(boot.contextParameters());
    parameters.keySet().removeIf(project.settings()::containsKey);
    new TreeMap<>(parameters).forEach(this::fillIn);
    for (String name : project.settings().keySet()) {
      if (!Settings.NAMES.contains(name)) {
        throw new IllegalArgumentException(name + " is not one of the settings " + Settings.NAMES);
      }
      String value = Objects.requireNonNullElse(project.settings().get(name), "");
      parameters.put(name, new Setting(value, new Place(project.settingsFrom(), 0)));
    }
    for (String name : Settings.NAMES) {
      try {
        Settings.parse(each -> each.equals(name) ? parameter(name) : null);
      } catch (IllegalArgumentException bad) {
        throw new IllegalArgumentException(bad.getMessage() + " (" + placeOf(name) + ")", bad);
      }
    }
    return Settings.parse(this::parameter);
  }

  /**
   * A setting that the build or the server fills in is taken as it would be by default, or else as
   * absent.
   */
  private void fillIn(String name, Setting setting) {
    String value = Placeholders.fill(setting.value(), boot::valueOf);
    boolean ours = Settings.NAMES.contains(name);
    if (value != null) {
      parameters.put(name, new Setting(value, setting.place()));
    } else if (ours) {
      unknown.add(name);
      parameters.remove(name);
    }
    if (ours && !setting.value().equals(value)) {
      String taken = value == null ? "as not set" : "for \"" + value + "\"";
      guesses.add(
          "%s is %s at %s, which is taken %s"
              .formatted(name, setting.value(), setting.place(), taken));
    }
  }

  /** Whether the application has a setting, though its value may not be known. */
  public boolean isSet(String name) {
    return parameters.containsKey(name) || unknown.contains(name);
  }

  /** A line for each setting whose value had to be guessed. */
  public List<String> guesses() {
    return guesses;
  }

  /** The application's own message tags, as pages write them. */
  Set<String> ownTags() {
    return ownTags.keySet();
  }

  /** Which bundle each {@code fmt:message} reads. It is worked out at the first call. */
  public JstlBindings jstlBindings() {
    if (jstlBindings == null) {
      jstlBindings = new JstlBindings(this);
    }
    return jstlBindings;
  }

  public Progress progress() {
    return progress;
  }

  /** A context parameter, from the command's options, Spring Boot's properties or web.xml. */
  public @Nullable String parameter(String name) {
    Setting setting = parameters.get(name);
    return setting == null ? null : setting.value();
  }

  /** A JSTL setting such as {@code localizationContext}, under its jakarta or javax name. */
  public @Nullable Setting jstlSetting(String name) {
    String suffix = ".servlet.jsp.jstl.fmt." + name;
    return parameters.getOrDefault("jakarta" + suffix, parameters.get("javax" + suffix));
  }

  /** Where a context parameter is set, or would be. */
  public Place placeOf(String parameter) {
    Setting setting = parameters.get(parameter);
    return setting == null ? new Place("WEB-INF/web.xml", 0) : setting.place();
  }

  public Place placeOf(Page page, int position) {
    return new Place(page.file().name().substring(1), page.file().lineOf(position));
  }

  /** The framework whose message tag this is, or works like; null for any other tag. */
  public @Nullable Framework frameworkOf(Tag tag) {
    for (Framework framework : Framework.values()) {
      if (framework.isMessageTag(tag)) {
        return framework;
      }
    }
    return ownTags.get(tag.qualifiedName());
  }

  /** The same, or the framework of a form tag that has a key. */
  public @Nullable Framework bundlesReadBy(Tag tag) {
    if (Framework.keysOfFormTag(tag).isEmpty()) {
      return frameworkOf(tag);
    }
    return tag.library() == Taglib.STRUTS2 ? Framework.STRUTS2 : Framework.STRUTS1;
  }

  /** The bundles of its frameworks, which are looked for at the first call. */
  public Bundles bundles() {
    if (bundles == null) {
      progress.begin("Looking for the texts");
      try {
        bundles = Bundles.find(this, boot);
      } catch (IOException failure) {
        throw new UncheckedIOException(failure);
      }
    }
    return bundles;
  }

  public ClassPath classPath() {
    return classPath;
  }

  /** The files of a bundle; none if it is not there. */
  public List<Resource> filesOf(String baseName) {
    return bundleFiles.computeIfAbsent(baseName, tree::filesOfBundle);
  }

  /** Reads bundles from one more folder. */
  void addToClassPath(Path folder) throws IOException {
    classPath.add(folder);
    bundleFiles.values().removeIf(List::isEmpty);
  }

  /** The dictionaries that its settings name, and some more bundles. */
  public Inspector inspect(Collection<String> moreBundles) {
    return inspect(Map.of(), moreBundles);
  }

  /** The same, were these settings changed. */
  public Inspector inspect(Map<String, String> changed, Collection<String> moreBundles) {
    progress.begin("Reading the texts");
    return new Inspector(
        tree, Settings.parse(name -> changed.getOrDefault(name, parameter(name))), moreBundles);
  }

  /** The {@code file:} locations that are not on this machine, and are passed over. */
  public List<Path> absentLocations() {
    return tree.absentFolders(settings);
  }

  public Project project() {
    return project;
  }

  public BootConfig boot() {
    return boot;
  }

  public WebXml webXml() {
    return webXml;
  }

  public Settings settings() {
    return settings;
  }

  public Pages pages() {
    return pages;
  }

  /** How reports name a file: by its path in the webapp if it is there, else from here. */
  public String nameOf(Path file) {
    Path absolute = file.toAbsolutePath().normalize();
    for (Path base : List.of(project.webapp(), Path.of(""))) {
      Path root = base.toAbsolutePath().normalize();
      if (absolute.startsWith(root)) {
        return root.relativize(absolute).toString().replace(File.separatorChar, '/');
      }
    }
    return absolute.toString();
  }

  public String nameOf(Resource resource) {
    Path file = resource.file();
    return file == null ? resource.name() : nameOf(file);
  }

  @Override
  public void close() throws IOException {
    progress.close();
    classPath.close();
  }
}
