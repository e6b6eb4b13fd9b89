package org.jspi18n.tools.migrate;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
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
import org.jspi18n.tools.rewrite.Rewrite;
import org.jspi18n.tools.webapp.Framework;
import org.jspi18n.tools.webapp.Webapp;

/** Converts the message tags of every page. */
final class Migration {
  private final Application application;
  private final Webapp webapp;
  private final Rewrite rewrite;
  private final Outcome outcome;

  /** Those that the pages use, the most used first. */
  private final List<TagLibrary> libraries;

  private final Advice advice;

  Migration(Webapp webapp, Rewrite rewrite) throws IOException {
    this.application = new Application(webapp, rewrite.prefix());
    this.webapp = webapp;
    this.rewrite = rewrite;
    this.outcome = new Outcome(rewrite);
    Map<Framework, Long> uses =
        webapp.pages().all().stream()
            .flatMap(page -> page.tags().stream())
            .map(webapp::frameworkOf)
            .filter(Objects::nonNull)
            .collect(
                Collectors.groupingBy(framework -> framework, TreeMap::new, Collectors.counting()));
    this.libraries =
        uses.entrySet().stream()
            .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
            .map(use -> libraryOf(use.getKey()))
            .toList();
    this.advice = new Advice(application, libraries);
  }

  private TagLibrary libraryOf(Framework framework) {
    return switch (framework) {
      case JSTL -> new JstlTags(application);
      case SPRING -> new SpringTags(application);
      case STRUTS1 -> new Struts1Tags(application);
      case STRUTS2 -> new Struts2Tags(application);
    };
  }

  /** Adds the edits to the rewrite, and returns what there is to say about them. */
  MigrationReport run() throws IOException {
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
    return new MigrationReport(webapp, outcome, advice.on(outcome));
  }

  private void noteJstlLocales(Framework framework) {
    if (framework == Framework.JSTL || outcome.converted(framework).isEmpty()) {
      return;
    }
    String difference = framework.tagName() + " ignored this fmt:setLocale, and labels follow it";
    for (Page page : webapp.pages().all()) {
      page.tags(Taglib.FMT, "setLocale")
          .forEach(
              tag ->
                  outcome.add(new Note(Note.Kind.DIFFERS, page, tag.open().start(), difference)));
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
        outcome.leave(page, tag, reason);
      }
    }
    if (!converted.isEmpty()) {
      declare(page, converted.get(0).tag());
      noteScripts(converted);
    }
  }

  /** Beside the directive that the first old tag has its prefix from, if one file holds that. */
  private void declare(Page page, Tag first) {
    int position = first.open().start();
    List<Page> near = new ArrayList<>(List.of(page));
    near.addAll(application.includes().above(page, position));
    List<List<Page>> units = webapp.pages().unitsOf(page);
    if (units.size() == 1) {
      near.add(units.get(0).get(0));
    }
    if (near.stream()
        .allMatch(
            each -> !each.file().isXml() && declarationIn(each, rewrite.prefix()).isEmpty())) {
      for (Page declarer : near) {
        Optional<Page.Declaration> old =
            declarationIn(declarer, first.prefix())
                .filter(each -> !declarer.equals(page) || each.end() <= position);
        if (old.isPresent()) {
          rewrite.declareBeside(declarer, old.get(), position);
          return;
        }
      }
    }
    rewrite.declare(page, position);
  }

  private static Optional<Page.Declaration> declarationIn(Page page, String prefix) {
    return page.declarations().stream().filter(each -> each.prefix().equals(prefix)).findFirst();
  }

  private void noteScripts(List<OldMessage> converted) {
    List<OldMessage> inScripts =
        converted.stream()
            .filter(
                message ->
                    !message.escaping().javaScript()
                        && !application.isCaptured(message.tag())
                        && application.isInScript(message.page(), message.tag()))
            .toList();
    if (!inScripts.isEmpty()) {
      outcome.add(
          Note.on(
              inScripts.get(0),
              Note.Kind.IN_SCRIPT,
              inScripts.size() == 1 ? "1 label" : inScripts.size() + " labels, from here on"));
    }
  }
}
