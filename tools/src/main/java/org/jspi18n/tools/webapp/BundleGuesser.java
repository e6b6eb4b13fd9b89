package org.jspi18n.tools.webapp;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.resolve.Settings;
import org.jspi18n.tools.page.Attribute;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.page.Tag;
import org.jspi18n.tools.page.Taglib;
import org.jspi18n.tools.project.Setting;
import org.jspi18n.tools.text.Folders;
import org.jspi18n.tools.text.Place;

/**
 * Finds default bundles for a framework whose configuration names none: those of {@code
 * i18n.bundles}, or else the family of {@code .properties} files that holds the keys of its tags.
 */
final class BundleGuesser {

  private static final Pattern BROKEN_ESCAPE = Pattern.compile("\\\\u(?!\\p{XDigit}{4})");

  private final Webapp webapp;
  private final Bundles bundles;

  /** The keys of each family, by its base name. Read only if they are needed. */
  private final Map<String, Set<String>> families = new LinkedHashMap<>();

  BundleGuesser(Webapp webapp, Bundles bundles) {
    this.webapp = webapp;
    this.bundles = bundles;
  }

  void guess() throws IOException {
    Map<Framework, Set<String>> keys = new EnumMap<>(Framework.class);
    Set<String> absentTags = new TreeSet<>(webapp.ownTags());
    for (Page page : webapp.pages().all()) {
      for (Tag tag : page.tags()) {
        Framework framework = webapp.bundlesReadBy(tag);
        if (framework != null) {
          absentTags.remove(tag.qualifiedName());
        }
        if (framework != null && asksDefault(tag)) {
          keysOf(tag, framework, page)
              .filter(Objects::nonNull)
              .forEach(keys.computeIfAbsent(framework, absent -> new HashSet<>())::add);
        }
      }
    }
    absentTags.forEach(
        tag -> bundles.remark("No page has the tag " + tag + " under a taglib directive"));
    for (Map.Entry<Framework, Set<String>> each : keys.entrySet()) {
      if (bundles.defaults(each.getKey()).isEmpty()) {
        guess(each.getKey(), each.getValue());
      }
    }
  }

  /** The key of a Struts 2 form tag may be only a field's name, and so is no evidence. */
  private Stream<@Nullable String> keysOf(Tag tag, Framework framework, Page page) {
    if (webapp.frameworkOf(tag) != null) {
      return Stream.ofNullable(framework.literalKey(tag, page));
    }
    return framework == Framework.STRUTS1
        ? Framework.keysOfFormTag(tag).stream().map(Attribute::literal)
        : Stream.empty();
  }

  private static boolean asksDefault(Tag tag) {
    return !tag.has("bundle")
        && tag.enclosing(Taglib.FMT, "bundle") == null
        && tag.enclosing(Taglib.STRUTS2, "i18n") == null;
  }

  private void guess(Framework framework, Set<String> keys) throws IOException {
    readFamilies();
    Set<String> homeless = new HashSet<>(keys);
    bundles.of(framework).forEach(named -> homeless.removeAll(keysOf(named.baseName())));
    if (homeless.isEmpty() && !bundles.of(framework).isEmpty()) {
      return;
    }
    List<String> configured = webapp.settings().bundles();
    if (!configured.isEmpty() && bundles.of(framework).isEmpty()) {
      configured.forEach(
          name -> bundles.addGuess(framework, name, webapp.placeOf(Settings.BUNDLES)));
      return;
    }
    // A few shared keys, such as "name", prove nothing.
    for (String best = best(homeless); best != null; best = best(homeless)) {
      int before = homeless.size();
      homeless.removeAll(keysOf(best));
      bundles.addGuess(
          framework,
          best,
          new Place(webapp.filesOf(best).stream().map(webapp::nameOf).findFirst().orElse(best), 0));
      bundles.remark(
          String.format(
              Locale.ROOT,
              "%s: %s is taken because it holds %,d of the %,d keys in the pages",
              framework,
              best,
              before - homeless.size(),
              keys.size()));
    }
    if (bundles.of(framework).isEmpty() && bundles.defaults(framework).isEmpty()) {
      bundles.remark(
          framework
              + ": no bundle is named, and no .properties files hold half of the pages' keys");
    }
  }

  /** The family that holds most of the keys, if that is half of them. */
  private @Nullable String best(Set<String> keys) {
    String best = null;
    long most = 0;
    for (Map.Entry<String, Set<String>> family : families.entrySet()) {
      long held = keys.stream().filter(family.getValue()::contains).count();
      if (held > most && held * 2 >= keys.size()) {
        best = family.getKey();
        most = held;
      }
    }
    return best;
  }

  private Set<String> keysOf(String baseName) {
    return families.getOrDefault(
        Bundle.isOnClassPath(baseName) ? baseName.replace('/', '.') : baseName, Set.of());
  }

  private void readFamilies() throws IOException {
    if (!families.isEmpty()) {
      return;
    }
    for (Path folder : webapp.classPath().folders()) {
      for (Path file : Folders.files(List.of(folder), ".properties")) {
        add(file, Bundle.baseNameOf(Folders.relative(folder, file)).replace('/', '.'));
      }
    }
    Path root = webapp.project().webapp();
    for (Path file : Folders.files(List.of(root), ".properties")) {
      String path = "/" + Folders.relative(root, file);
      if (!path.startsWith("/WEB-INF/classes/")) {
        add(file, Bundle.baseNameOf(path));
      }
    }
  }

  private void add(Path file, String baseName) throws IOException {
    // Only the keys matter here, and a broken escape in a text must not hide them.
    String text = BROKEN_ESCAPE.matcher(Folders.textOf(file)).replaceAll("");
    families
        .computeIfAbsent(baseName, absent -> new HashSet<>())
        .addAll(Setting.inProperties("", text).keySet());
  }
}
