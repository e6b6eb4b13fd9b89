package org.jspi18n.tools.exchange;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.tools.exchange.format.ExchangeFormat;
import org.jspi18n.tools.exchange.format.Handout;
import org.jspi18n.tools.exchange.format.ReturnedFile;
import org.jspi18n.tools.exchange.unit.Catalog;
import org.jspi18n.tools.exchange.unit.Unit;
import org.jspi18n.tools.project.Project;
import org.jspi18n.tools.text.AtomicFiles;
import org.jspi18n.tools.translation.Standing;
import org.jspi18n.tools.translation.Translation;
import org.jspi18n.tools.translation.Translations;
import org.jspi18n.tools.webapp.Webapp;

/**
 * The {@code export} command.
 *
 * @param all whether texts that need no work are sent too
 */
public record Export(String tag, Path file, boolean all) {
  /** Writes the file, and prints what it holds. */
  public void run(Project project, Consumer<String> out) throws IOException {
    Language language = Language.require("--lang", tag);
    ExchangeFormat format = ExchangeFormat.of(file);
    try (Webapp webapp = new Webapp(project)) {
      Catalog catalog = new Catalog(webapp);
      List<String> lines = new ArrayList<>(webapp.guesses());
      lines.addAll(catalog.notesOn(language));
      List<Unit> every = catalog.unitsIn(language);
      List<Unit> units = new ArrayList<>();
      for (Unit unit : every) {
        if (all || unit.status() != Unit.Status.TRANSLATED) {
          String obstacle =
              Stream.of(format.obstacleTo(unit), TranslationStore.obstacleTo(unit, catalog))
                  .filter(Objects::nonNull)
                  .findFirst()
                  .orElse(null);
          if (obstacle == null) {
            units.add(unit);
          } else {
            lines.add(leftOut(unit.item().source(), obstacle, catalog));
          }
        }
      }
      lines.addAll(withoutSource(catalog, language, every));
      long unrecorded =
          every.stream().filter(unit -> unit.item().is(Standing.State.NOT_RECORDED)).count();
      if (unrecorded > 0) {
        lines.add(
            String.format(
                Locale.ROOT,
                "Translations that are not recorded, and may be outdated: %,d. To find out, run track --write and export again.",
                unrecorded));
      }
      Handout handout =
          new Handout(catalog.sourceLanguage(), language, units, twinsOf(units, every));
      byte[] bytes = format.write(handout);
      lines.addAll(setAside(format, language, every));
      AtomicFiles.writeOne(file, bytes);
      lines.add(summaryOf(handout));
      webapp.progress().close();
      out.accept(String.join("\n", lines) + "\n");
    }
  }

  /** A file of this name may be one that a translator has filled in. */
  private List<String> setAside(ExchangeFormat format, Language language, List<Unit> every)
      throws IOException {
    if (!Files.isRegularFile(file)
        || Files.size(file) == 0
        || !holdsWork(format, language, every)) {
      return List.of();
    }
    Path copy =
        IntStream.iterate(1, number -> number + 1)
            .mapToObj(number -> Path.of(file + "." + number))
            .filter(Files::notExists)
            .findFirst()
            .orElseThrow();
    Files.copy(file, copy);
    return List.of(
        file + " may hold translations that are not imported, and is kept as " + copy + ".");
  }

  private boolean holdsWork(ExchangeFormat format, Language language, List<Unit> every) {
    Set<String> known = new HashSet<>();
    every.forEach(unit -> unit.forms().forEach(form -> known.add(form.translation())));
    try {
      return format.read(new ReturnedFile(file, language, guess -> {})).stream()
          .anyMatch(
              entry -> !entry.translation().isBlank() && !known.contains(entry.translation()));
    } catch (IOException unreadable) {
      return true;
    }
  }

  private static String leftOut(Translation text, String reason, Catalog catalog) {
    return catalog.translations().placeOf(text.first())
        + ": \""
        + text.term()
        + "\" is left out, since "
        + reason;
  }

  /**
   * Names the texts in the source's language that are no source texts, and with all, such
   * translations.
   */
  private List<String> withoutSource(Catalog catalog, Language language, List<Unit> every) {
    Translations translations = catalog.translations();
    Set<String> sent = new HashSet<>();
    catalog.itemsIn(language).forEach(item -> sent.add(Catalog.qualifiedTermOf(item.source())));
    every.forEach(
        unit ->
            Stream.ofNullable(unit.ownTranslation())
                .map(Catalog::qualifiedTermOf)
                .forEach(sent::add));
    String from = catalog.sourceLanguage().code();
    List<String> lines = new ArrayList<>();
    for (Translation text :
        translations.all().filter(each -> each.dictionary().isHighestVersion()).toList()) {
      boolean untranslated =
          text.language().code().equals(from)
              && translations.own(text.dictionary(), translations.ancestry(language), text.term())
                  == null;
      if ((untranslated || (all && text.language().equals(language)))
          && sent.add(Catalog.qualifiedTermOf(text))) {
        lines.add(
            leftOut(
                text,
                text.term().equals("joints")
                    ? "it joins lists; set it to \"auto\" in each language"
                    : "it has no source text in " + catalog.sourceLanguage(),
                catalog));
      }
    }
    return lines;
  }

  private static Map<Unit, Unit> twinsOf(List<Unit> units, List<Unit> every) {
    Map<List<String>, Unit> translated = new HashMap<>();
    every.stream()
        .filter(unit -> unit.status() == Unit.Status.TRANSLATED)
        .filter(
            unit ->
                unit.forms().stream().anyMatch(form -> !form.translation().equals(form.source())))
        .forEach(unit -> translated.putIfAbsent(sourceOf(unit), unit));
    Map<Unit, Unit> twins = new HashMap<>();
    for (Unit unit : units) {
      if (unit.item().translation() == null) {
        Stream.ofNullable(translated.get(sourceOf(unit))).forEach(twin -> twins.put(unit, twin));
      }
    }
    return twins;
  }

  private static List<String> sourceOf(Unit unit) {
    return unit.forms().stream().map(form -> form.suffix() + form.source()).toList();
  }

  private String summaryOf(Handout handout) {
    Set<List<String>> seen = new HashSet<>();
    Map<Unit.Status, Integer> counts = new EnumMap<>(Unit.Status.class);
    int words = 0;
    int repeated = 0;
    for (Unit unit : handout.units()) {
      counts.merge(unit.status(), 1, Integer::sum);
      words += unit.item().words();
      repeated +=
          !seen.add(sourceOf(unit)) || handout.twins().containsKey(unit) ? unit.item().words() : 0;
    }
    String kinds =
        counts.entrySet().stream()
            .map(
                count ->
                    String.format(
                        Locale.ROOT,
                        "%,d %s",
                        count.getValue(),
                        count.getKey().name().toLowerCase(Locale.ROOT)))
            .collect(Collectors.joining(", "));
    return String.format(
        Locale.ROOT,
        "Wrote %s for %s. Texts: %,d (%s). Words: %,d. Repeated words: %,d.",
        file,
        handout.to(),
        handout.units().size(),
        kinds.isEmpty() ? "none is missing or outdated; --all sends every text" : kinds,
        words,
        repeated);
  }
}
