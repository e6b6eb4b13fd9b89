package org.jspi18n.tools.webapp;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.location.Resource;
import org.jspi18n.tools.page.Expressions;
import org.jspi18n.tools.project.BootConfig;
import org.jspi18n.tools.project.Setting;
import org.jspi18n.tools.project.XmlElement;
import org.jspi18n.tools.text.Folders;
import org.jspi18n.tools.text.Place;

/** The bundles of an application's frameworks, as its configuration names them. */
public final class Bundles {
  private final Webapp webapp;
  private final BundleSearch search;
  private final List<Bundle> all = new ArrayList<>();
  private final Set<Framework> partlyKnown = EnumSet.noneOf(Framework.class);
  private final Set<String> remarks = new LinkedHashSet<>();

  /** One spelling for {@code a/b} and {@code a.b}, so that both are one dictionary. */
  private final Map<String, String> spellings = new HashMap<>();

  private boolean printsMissingCode;
  private boolean hasOwnMessageSource;

  private Bundles(Webapp webapp) {
    this.webapp = webapp;
    this.search = new BundleSearch(webapp.project().webapp());
  }

  static Bundles find(Webapp webapp, BootConfig boot) throws IOException {
    Bundles bundles = new Bundles(webapp);
    webapp.guesses().forEach(bundles::remark);
    webapp.settings().bundles().forEach(name -> bundles.locate(bundles.spellingOf(name)));
    JstlConfig.read(webapp, bundles);
    SpringXml.read(webapp, bundles);
    SpringJava.read(webapp, bundles);
    if (bundles.of(Framework.SPRING).isEmpty() && !bundles.partlyKnown.contains(Framework.SPRING)) {
      bundles.addBoots(boot);
    }
    Struts1Config.read(webapp, bundles);
    Struts2Config.read(webapp, bundles);
    new BundleGuesser(webapp, bundles).guess();
    return bundles;
  }

  /** Adds the message source that Boot makes for an application that has none. */
  private void addBoots(BootConfig boot) {
    boot.unknown().forEach(cause -> addUnknown(Framework.SPRING, cause.place(), cause.value()));
    Map<String, String> options = new HashMap<>();
    boot.messages().forEach((name, setting) -> options.put(name, setting.value()));
    options.put("defaultEncoding", options.getOrDefault("encoding", "UTF-8"));
    addMessageSource(
        Setting.isTrue(options.getOrDefault(BootConfig.relaxed("useCodeAsDefaultMessage"), "")),
        true);
    Place file = boot.file();
    boolean byDefault = file != null && webapp.classPath().find("messages.properties") != null;
    if (file != null && (byDefault || options.containsKey("basename"))) {
      Setting baseNames = boot.messages().getOrDefault("basename", new Setting("messages", file));
      for (String name : baseNames.items()) {
        String baseName = name.replaceFirst("^(classpath:)?/?", "");
        add(Framework.SPRING, "", baseName, baseNames.place(), options);
      }
    }
  }

  public List<Bundle> all() {
    return Collections.unmodifiableList(all);
  }

  public List<Bundle> of(Framework framework) {
    return all.stream().filter(bundle -> bundle.framework() == framework).toList();
  }

  /** Those that are asked when a tag names none. The first that has a key wins. */
  public List<Bundle> defaults(Framework framework) {
    return of(behind(framework)).stream().filter(bundle -> bundle.key().isEmpty()).toList();
  }

  /** The bundle that a page asks for by this name; or null. */
  public @Nullable Bundle keyed(Framework framework, String key) {
    return of(framework).stream()
        .filter(bundle -> bundle.key().equals(key))
        .findFirst()
        .orElse(null);
  }

  /**
   * The bundles that Struts 1 has under a name, in any module: the request says which one a page is
   * in.
   */
  public List<Bundle> inStrutsModules(String key) {
    return of(Framework.STRUTS1).stream()
        .filter(bundle -> (bundle.key() + "/").startsWith(key + "/"))
        .toList();
  }

  /** Whether every text that its default bundles hold is in the files that were found. */
  public boolean areAllKnown(Framework framework) {
    List<Bundle> defaults = defaults(framework);
    return !partlyKnown.contains(behind(framework))
        && !defaults.isEmpty()
        && defaults.stream().allMatch(Bundle::found);
  }

  /** Spring's JSP views hand their message source to JSTL. */
  private Framework behind(Framework framework) {
    boolean handed =
        framework == Framework.JSTL
            && keyed(framework, "") == null
            && of(Framework.SPRING).stream().anyMatch(bundle -> !bundle.guessed());
    return handed ? Framework.SPRING : framework;
  }

  /** For the user: a line for each bundle, and for each thing that could not be found out. */
  public List<String> describe() {
    Map<List<Object>, String> lines = new LinkedHashMap<>();
    all.forEach(
        bundle ->
            lines.putIfAbsent(List.of(bundle.framework(), bundle.baseName()), describe(bundle)));
    return Stream.concat(lines.values().stream(), remarks.stream()).toList();
  }

  private String describe(Bundle bundle) {
    List<Resource> files = webapp.filesOf(bundle.baseName());
    String start =
        bundle.framework()
            + ": "
            + bundle.baseName()
            + (bundle.key().isEmpty() || bundle.key().equals(bundle.baseName())
                ? ""
                : " as \"" + bundle.key() + "\"")
            + (bundle.guessed() ? ", a guess" : ", named at " + bundle.place());
    if (files.isEmpty()) {
      return start
          + ": not found"
          + (bundle.isOnClassPath() ? "; name its folder or jar with --classpath" : "");
    }
    String first = webapp.nameOf(files.get(0));
    return start
        + ": "
        + files.size()
        + (files.size() == 1 ? " file in " : " files in ")
        + (first.contains("/") ? first.substring(0, first.lastIndexOf('/')) : "the class path");
  }

  /** Adds a bundle that configuration names, after those of its framework that are there. */
  public void add(
      Framework framework, String key, String baseName, Place place, Map<String, String> options) {
    if (baseName.matches(".*[$#]\\{.*")) {
      addUnknown(framework, place, "the base name " + baseName + " is computed");
    } else {
      add(framework, key, baseName, false, place, options);
    }
  }

  private void add(
      Framework framework,
      String key,
      String typed,
      boolean guessed,
      Place place,
      Map<String, String> options) {
    String baseName = spellingOf(typed);
    if (of(framework).stream()
        .noneMatch(each -> each.key().equals(key) && each.baseName().equals(baseName))) {
      boolean found = locate(baseName);
      Map<String, String> relaxed = new HashMap<>();
      options.forEach((name, value) -> relaxed.put(BootConfig.relaxed(name), value));
      all.add(new Bundle(framework, key, baseName, found, guessed, place, relaxed));
    }
  }

  /** Whether it has files, be it in a folder that only a search of the project finds. */
  private boolean locate(String baseName) {
    if (webapp.filesOf(baseName).isEmpty() && Bundle.isOnClassPath(baseName)) {
      searchFor(baseName);
    }
    return !webapp.filesOf(baseName).isEmpty();
  }

  private void searchFor(String baseName) {
    try {
      List<Path> folders = search.foldersOf(baseName);
      List<String> names = folders.stream().map(webapp::nameOf).toList();
      if (folders.size() == 1) {
        webapp.addToClassPath(folders.get(0));
        remark(names.get(0) + " is taken to be on the class path, since it has " + baseName);
      } else if (!folders.isEmpty()) {
        remark(baseName + " may be in any of " + String.join(", ", names));
      }
    } catch (IOException failure) {
      remark("The search for " + baseName + " failed: " + failure);
    }
  }

  void addGuess(Framework framework, String baseName, Place place) {
    add(framework, "", baseName, true, place, Map.of());
  }

  /** Notes what one of Spring's message sources does, whether or not it names a bundle. */
  void addMessageSource(boolean printsCode, boolean springsOwn) {
    printsMissingCode |= printsCode;
    hasOwnMessageSource |= !springsOwn;
  }

  /** The source of one of the application's classes without its comments; or empty. */
  String codeOf(String simpleName) {
    try {
      for (Path file : Folders.files(webapp.project().sources(), ".java")) {
        if (file.endsWith(simpleName + ".java")) {
          return Expressions.withoutComments(Folders.textOf(file), true);
        }
      }
      return "";
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Whether Spring prints a code that has no text, by {@code useCodeAsDefaultMessage}. */
  public boolean printsMissingCode() {
    return printsMissingCode;
  }

  /** Whether a message source is of a class that is not Spring's, and so may do anything. */
  public boolean hasOwnMessageSource() {
    return hasOwnMessageSource;
  }

  /** Notes that a framework has texts which the tools cannot see. */
  void addUnknown(Framework framework, Place place, String cause) {
    partlyKnown.add(framework);
    remark(framework + ": some texts are not known, since at " + place + " " + cause);
  }

  /** A framework's configuration file; none if it is malformed, which is remarked. */
  Stream<XmlElement> readXml(Framework framework, Path file) {
    try {
      return Stream.of(XmlElement.read(file, webapp.nameOf(file)));
    } catch (IOException malformed) {
      remark(framework + ": not read: " + malformed.getMessage());
      return Stream.empty();
    }
  }

  void remark(String line) {
    remarks.add(line);
  }

  private String spellingOf(String typed) {
    String baseName =
        typed
            .replaceFirst("^(classpath\\*?:/?|/?WEB-INF/classes/)", "")
            .replaceFirst("^WEB-INF/", "/$0");
    return Bundle.isOnClassPath(baseName)
        ? spellings.computeIfAbsent(baseName.replace('/', '.'), dotted -> baseName)
        : baseName;
  }
}
