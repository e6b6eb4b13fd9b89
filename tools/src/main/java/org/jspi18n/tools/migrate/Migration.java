package org.jspi18n.tools.migrate;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspi18n.tools.migrate.label.Dictionaries;
import org.jspi18n.tools.migrate.label.MessageConverter;
import org.jspi18n.tools.migrate.library.JstlTags;
import org.jspi18n.tools.migrate.library.SpringTags;
import org.jspi18n.tools.migrate.library.Struts1Tags;
import org.jspi18n.tools.migrate.library.Struts2Tags;
import org.jspi18n.tools.migrate.message.Application;
import org.jspi18n.tools.migrate.message.Conversion;
import org.jspi18n.tools.migrate.message.Note;
import org.jspi18n.tools.migrate.message.OldMessage;
import org.jspi18n.tools.migrate.message.Outcome;
import org.jspi18n.tools.migrate.message.TagLibrary;
import org.jspi18n.tools.migrate.message.UnsafeException;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.page.Tag;
import org.jspi18n.tools.page.Taglib;
import org.jspi18n.tools.project.Project;
import org.jspi18n.tools.rewrite.Rewrite;
import org.jspi18n.tools.setup.SetupAdvice;
import org.jspi18n.tools.webapp.Framework;
import org.jspi18n.tools.webapp.Webapp;

/** The {@code migrate} command, which converts the message tags of every page. */
public final class Migration {
  private final Application application;
  private final Webapp webapp;
  private final Rewrite rewrite;
  private final Outcome outcome;

  /** Those that the pages use, the most used first. */
  private final List<TagLibrary> libraries;

  private final Advice advice;

  /**
   * Converts a project's pages, on disk if asked to, and prints the diff and the report.
   *
   * @param setup whether the jar and the settings are added too
   */
  public static void run(Project project, boolean write, boolean setup, Consumer<String> out)
      throws IOException {
    try (Webapp webapp = new Webapp(project)) {
      new Migration(webapp, new Rewrite(webapp)).run(write, setup, out);
    }
  }

  private Migration(Webapp webapp, Rewrite rewrite) {
    this.application = new Application(webapp, rewrite.directives().prefix());
    this.webapp = webapp;
    this.rewrite = rewrite;
    this.outcome = new Outcome(rewrite, new SetupAdvice(webapp));
    Map<Framework, Long> uses =
        webapp.pages().all().stream()
            .flatMap(page -> page.tags().stream())
            .map(webapp::frameworkOf)
            .filter(Objects::nonNull)
            .collect(
                Collectors.groupingBy(framework -> framework, TreeMap::new, Collectors.counting()));
    // A run that was stopped may have left only the bundle tags, which go last.
    if (anyPageHas(Taglib.I18N, "label") && anyPageHas(Taglib.FMT, "bundle", "setBundle")) {
      uses.putIfAbsent(Framework.JSTL, 0L);
    }
    this.libraries =
        uses.entrySet().stream()
            .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
            .map(use -> libraryOf(use.getKey()))
            .toList();
    this.advice = new Advice(webapp, application, libraries);
  }

  private boolean anyPageHas(Taglib library, String... names) {
    return webapp.pages().all().stream().anyMatch(page -> !page.tags(library, names).isEmpty());
  }

  private TagLibrary libraryOf(Framework framework) {
    return switch (framework) {
      case JSTL -> new JstlTags(application);
      case SPRING -> new SpringTags(application);
      case STRUTS1 -> new Struts1Tags(application);
      case STRUTS2 -> new Struts2Tags(application);
    };
  }

  private void run(boolean write, boolean setup, Consumer<String> out) throws IOException {
    Dictionaries dictionaries = new Dictionaries(application, advice.fallbackSettings());
    Map<Framework, MessageConverter> converters = new EnumMap<>(Framework.class);
    libraries.forEach(
        library ->
            converters.put(
                library.framework(), new MessageConverter(application, library, dictionaries)));
    for (Page page : webapp.progress().over("Converting pages", webapp.pages().all())) {
      convert(page, converters);
    }
    for (TagLibrary library : libraries) {
      library.finish(outcome);
      noteJstlLocales(library.framework());
    }
    advice.warnOfFallbacks(outcome);
    advice.followFramework(outcome);
    int done = outcome.converted().size();
    rewrite.finish(
        new MigrationReport(webapp, outcome).text() + advice.on(outcome, setup),
        String.format(
            Locale.ROOT, "Messages converted: %,d of %,d.", done, done + outcome.left().size()),
        write,
        out);
  }

  private void noteJstlLocales(Framework framework) {
    if (framework == Framework.JSTL || outcome.converted(framework).isEmpty()) {
      return;
    }
    String difference = framework.tagName() + " ignored this fmt:setLocale, and labels follow it";
    for (Page page : webapp.pages().all()) {
      for (Tag tag : page.tags(Taglib.FMT, "setLocale")) {
        outcome.notes().add(new Note(Note.Kind.DIFFERS, page, tag.start(), difference));
      }
    }
  }

  private void convert(Page page, Map<Framework, MessageConverter> converters) {
    List<OldMessage> converted = new ArrayList<>();
    for (Tag tag : page.tags()) {
      MessageConverter converter = converters.get(webapp.frameworkOf(tag));
      try {
        if (converter != null) {
          Conversion conversion = converter.convert(page, tag);
          outcome.add(conversion);
          converted.add(conversion.message());
        }
      } catch (UnsafeException reason) {
        outcome.left().add(tag);
        outcome.note(Note.Kind.LEFT, page, tag, ": " + reason.getMessage());
      }
    }
    if (!converted.isEmpty()) {
      rewrite.directives().declareBeside(page, converted.get(0).tag());
      noteScripts(converted);
    }
  }

  private void noteScripts(List<OldMessage> converted) {
    List<OldMessage> inScripts =
        converted.stream()
            .filter(each -> !each.escaping().javaScript() && !application.isCaptured(each.tag()))
            .filter(each -> application.isInScript(each.page(), each.tag()))
            .toList();
    if (!inScripts.isEmpty()) {
      String count = inScripts.size() == 1 ? "1 label" : inScripts.size() + " labels, from here on";
      outcome.note(Note.Kind.IN_SCRIPT, inScripts.get(0), count);
    }
  }
}
