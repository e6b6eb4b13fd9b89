package org.jspi18n.tools.exchange;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.tools.exchange.format.ExchangeFormat;
import org.jspi18n.tools.exchange.format.Returned;
import org.jspi18n.tools.exchange.format.ReturnedFile;
import org.jspi18n.tools.exchange.unit.Catalog;
import org.jspi18n.tools.exchange.unit.RefusedException;
import org.jspi18n.tools.exchange.unit.Stamp;
import org.jspi18n.tools.exchange.unit.Unit;
import org.jspi18n.tools.project.Project;
import org.jspi18n.tools.translation.SourceRecord;
import org.jspi18n.tools.translation.Translation;
import org.jspi18n.tools.translation.Wording;
import org.jspi18n.tools.webapp.Webapp;

/** The {@code import} command. */
public final class Import {
  /** What becomes of a term that has a translation in the files. */
  private enum Result {
    TAKEN("Taken"),
    CONFIRMED("Confirmed as they are"),
    UNCHANGED("Unchanged"),
    UNFINISHED("Still marked as needing work"),
    KEPT("Kept, since changed meanwhile"),
    REFUSED("Refused");

    private final String title;

    Result(String title) {
      this.title = title;
    }
  }

  private final Catalog catalog;
  private final TranslationStore store;
  private final boolean replace;
  private final List<String> lines = new ArrayList<>();
  private final List<String> refusals = new ArrayList<>();

  private Import(Catalog catalog, boolean replace) throws IOException {
    this.replace = replace;
    this.catalog = catalog;
    this.store = new TranslationStore(catalog);
  }

  /**
   * Prints the diff and what was not taken, and changes the dictionaries if asked to.
   *
   * @param tag overrides the language that the files name
   * @param replace whether a translation that was changed while the file was out gives way
   * @return how many translations were refused
   * @throws IOException if a file cannot be read. Nothing is then written
   */
  public static int run(
      Project project,
      List<Path> files,
      @Nullable String tag,
      boolean replace,
      boolean write,
      Consumer<String> out)
      throws IOException {
    Language language = tag == null ? null : Language.require("--lang", tag);
    List<String> guesses = new ArrayList<>();
    List<Returned> entries = new ArrayList<>();
    for (Path file : files) {
      entries.addAll(ExchangeFormat.of(file).read(new ReturnedFile(file, language, guesses::add)));
    }
    try (Webapp webapp = new Webapp(project)) {
      Import run = new Import(new Catalog(webapp), replace);
      run.lines.addAll(webapp.guesses());
      run.lines.addAll(guesses);
      String tally = run.take(entries, language);
      // The editor needs their memory.
      entries.clear();
      run.finish(tally, write, out);
      return run.refusals.size();
    }
  }

  /** Returns the tally. */
  private String take(List<Returned> entries, @Nullable Language language) throws IOException {
    Sorter sorter = new Sorter(catalog, language, lines::add);
    for (Returned entry : entries) {
      sorter.add(entry);
    }
    sorter.deliveries().stream()
        .map(Delivery::language)
        .distinct()
        .forEach(each -> lines.addAll(catalog.notesOn(each)));
    Map<Result, Integer> counts = new EnumMap<>(Map.of(Result.TAKEN, 0));
    for (Delivery delivery :
        catalog.webapp().progress().over("Checking translations", sorter.deliveries())) {
      counts.merge(take(delivery), 1, Integer::sum);
    }
    List<String> tally = new ArrayList<>();
    counts.forEach(
        (result, count) -> tally.add(String.format(Locale.ROOT, "%s: %,d.", result.title, count)));
    if (sorter.unknown() > 0) {
      tally.add(String.format(Locale.ROOT, "Unknown terms: %,d.", sorter.unknown()));
    }
    return String.join(" ", tally);
  }

  private void finish(String tally, boolean write, Consumer<String> out) throws IOException {
    // A file's names and texts must not drive the terminal.
    String report =
        Stream.concat(lines.stream(), refusals.stream())
            .map(line -> line.replaceAll("\\p{Cc}", " ") + "\n")
            .collect(Collectors.joining());
    store.rewrite().finish(report, tally, write, out);
  }

  private Result take(Delivery delivery) throws IOException {
    Unit unit = catalog.unitOf(delivery.item(), delivery.language(), delivery.keys());
    String name = delivery.place() + ": \"" + unit.id() + "\" in " + unit.language();
    Wording madeFrom = delivery.sourceOf(unit);
    try {
      return take(delivery, unit, madeFrom, name);
    } catch (RefusedException refusal) {
      boolean ofToday = madeFrom.equals(Wording.of(unit.item().source()));
      refusals.add(
          name
              + " is refused: it "
              + refusal.getMessage()
              + (ofToday ? "" : ". Its source was changed while the file was out"));
      return Result.REFUSED;
    }
  }

  private Result take(Delivery delivery, Unit unit, Wording madeFrom, String name)
      throws IOException, RefusedException {
    Map<String, String> sentences = delivery.sentencesFor(unit);
    if (sentences.isEmpty()) {
      noteIfWorkedOn(delivery, unit, name);
      return Result.UNFINISHED;
    }
    Wording source = Wording.of(unit.item().source());
    Translation own = unit.ownTranslation();
    boolean same =
        unit.forms().stream()
            .allMatch(
                form ->
                    sentences
                        .getOrDefault(form.suffix(), form.translation())
                        .equals(form.translation()));
    // A reviewer who leaves a text as it is, and marks it as done, has accepted it.
    if (same && !(unit.needsReview() && madeFrom.equals(source))) {
      return Result.UNCHANGED;
    }
    if (!same && !replace && isOvertaken(delivery.stamp(), unit, sentences)) {
      lines.add(
          name
              + " is kept as it is, since it was changed while the file was out. With --replace it becomes: "
              + String.join(" | ", sentences.values()));
      return Result.KEPT;
    }
    if (!unit.needsReview()) {
      unit.forms().stream()
          .filter(form -> !form.translation().isEmpty())
          .forEach(form -> sentences.putIfAbsent(form.suffix(), form.translation()));
    }
    Unit.Checked checked = unit.check(sentences);
    if (same && own != null) {
      store.confirm(unit.item().source(), own);
      return Result.CONFIRMED;
    }
    store.put(checked, madeFrom, SourceRecord.Author.PERSON);
    if (!madeFrom.saysTheSameAs(source)) {
      lines.add(
          name + " is taken and is outdated, since its source was changed while the file was out");
    }
    return Result.TAKEN;
  }

  /** A translator who forgot to clear the mark should not lose the work unnoticed. */
  private void noteIfWorkedOn(Delivery delivery, Unit unit, String name) {
    if (delivery
        .entries()
        .anyMatch(
            entry ->
                unit.forms().stream()
                    .noneMatch(
                        form ->
                            entry.translation().equals(form.translation())
                                || entry.translation().equals(form.source())))) {
      lines.add(
          name
              + " is not taken, since it is a suggestion or is marked as needing work, as by PO's fuzzy");
    }
  }

  /** Whether someone has changed the translation while the file was out. A draft gives way. */
  private boolean isOvertaken(@Nullable Stamp stamp, Unit unit, Map<String, String> sentences)
      throws RefusedException {
    if (stamp == null
        || !stamp.language().equals(unit.language())
        || stamp.translation().equals(unit.stamp().translation())
        || unit.item().standing().isDraft()) {
      return false;
    }
    if (unit.ownTranslation() != null) {
      return true;
    }
    // It was deleted, or a parent language's has changed. A language with no texts is being
    // restored.
    boolean hasTexts =
        unit.item().isTranslation()
            || !catalog
                .translations()
                .layer(unit.item().source().dictionary(), unit.language())
                .isEmpty();
    return hasTexts && stamp.wasSent(unit.check(sentences).wording());
  }
}
