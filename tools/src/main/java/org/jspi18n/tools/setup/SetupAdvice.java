package org.jspi18n.tools.setup;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspi18n.internal.resolve.Settings;
import org.jspi18n.tools.text.FileChange;
import org.jspi18n.tools.text.Folders;
import org.jspi18n.tools.webapp.Webapp;

/**
 * What an application needs before its labels work: the right jar, settings, and perhaps the
 * filter.
 */
public final class SetupAdvice {
  public static final String FILTER = "org.jspi18n.web.LanguageFilter";

  private final Webapp webapp;
  private final Map<String, String> settings = new TreeMap<>();
  private final List<String> remarks = new ArrayList<>();
  private boolean filter;

  public SetupAdvice(Webapp webapp) {
    this.webapp = webapp;
    // What an option gave to this run must still be set.
    settings.putAll(webapp.project().settings());
  }

  /** Advises a setting, unless the application has made its own. */
  public void setIfAbsent(String name, String value) {
    if (!webapp.isSet(name)) {
      settings.put(name, value);
    }
  }

  /** What {@code i18n.bundles} or {@code i18n.locations} will hold. */
  public List<String> itemsOf(String name) {
    boolean byDefault =
        name.equals(Settings.LOCATIONS)
            && Files.isDirectory(
                webapp.project().webapp().resolve("." + Settings.DEFAULT_LOCATION));
    String value =
        settings.getOrDefault(
            name,
            Objects.requireNonNullElse(
                webapp.parameter(name), byDefault ? Settings.DEFAULT_LOCATION : ""));
    return Stream.of(value.split("[,\\n]"))
        .map(item -> item.strip().replaceFirst("(?<=.)/$", ""))
        .filter(item -> !item.isEmpty())
        .toList();
  }

  /** Advises one more item for such a list, unless it has it. */
  public void addItem(String name, String item) {
    if (!itemsOf(name).contains(item)) {
      settings.put(
          name, String.join(", ", Stream.concat(itemsOf(name).stream(), Stream.of(item)).toList()));
    }
  }

  /** Adds a sentence on what no edit can do. */
  public void remark(String sentence) {
    remarks.add(sentence);
  }

  /** Whether the application declares the filter, in web.xml or in its code. */
  public boolean hasFilter() throws IOException {
    if (webapp.webXml().texts("filter-class").anyMatch(FILTER::equals)) {
      return true;
    }
    for (Path file : Folders.files(webapp.project().sources(), ".java")) {
      if (Folders.textOf(file).contains(FILTER)) {
        return true;
      }
    }
    return false;
  }

  /** Advises the filter, unless the application has it. */
  public void addFilter() throws IOException {
    filter = !hasFilter();
  }

  /** The end of a report, with all that a person has to add. */
  public String text() throws IOException {
    return new Setup(webapp, null).run(settings, filter) + remarks();
  }

  /** Hands over the edits that follow this advice, and returns the end of a report on them. */
  public String follow(Consumer<FileChange> changes) throws IOException {
    return new Setup(webapp, changes).run(settings, filter) + remarks();
  }

  private String remarks() {
    return remarks.stream().map(remark -> remark + "\n").collect(Collectors.joining());
  }
}
