package org.jspi18n.tools.track;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.tools.project.Project;
import org.jspi18n.tools.text.AtomicFiles;
import org.jspi18n.tools.text.FileChange;
import org.jspi18n.tools.translation.Coverage;
import org.jspi18n.tools.translation.SourceRecord;
import org.jspi18n.tools.translation.SourceRecord.Author;
import org.jspi18n.tools.translation.Standing;
import org.jspi18n.tools.translation.Standing.State;
import org.jspi18n.tools.translation.TermGlob;
import org.jspi18n.tools.translation.Translations;
import org.jspi18n.tools.translation.Wording;
import org.jspi18n.tools.usage.Usage;
import org.jspi18n.tools.webapp.Webapp;

/**
 * The {@code track} command.
 *
 * @param accept lists of globs: the terms whose translations are right as they are
 * @param languages the tags that {@code accept} is limited to; none for all
 */
public record Track(List<String> accept, List<String> languages) {
  private static final int MOST_LISTED = 20;

  /** Brings a project's record up to date, on disk if asked to, and prints what that changes. */
  public void run(Project project, boolean write, Consumer<String> out) throws IOException {
    try (Webapp webapp = new Webapp(project)) {
      Translations translations = new Translations(webapp);
      translations.requireAllRead();
      SourceRecord record = SourceRecord.of(webapp);
      Usage usage = new Usage(webapp, translations);
      List<Tracked> all =
          Tracked.allIn(
              Coverage.of(translations.languages(), translations, record, usage::hasContext));
      List<Tracked> named = namedToAccept(all);
      List<String> lines = new ArrayList<>(webapp.guesses());

      Renames renames = new Renames(record, all);
      renames.follow();
      int removed = renames.removeDeleted();
      List<Tracked> unrecorded = new ArrayList<>();
      for (Tracked each : all) {
        if (each.standingIn(record).is(State.NOT_RECORDED)) {
          unrecorded.add(each);
        } else {
          record.settle(each.key(), Wording.of(each.translation()), Wording.of(each.source()));
        }
      }
      lines.addAll(learn(unrecorded, record, webapp, translations));
      lines.addAll(accept(named, record));

      Optional<FileChange> change = record.change();
      if (write && change.isPresent()) {
        AtomicFiles.writeOne(
            record.path(), change.get().after(), project.webapp().resolve("WEB-INF"));
      }
      lines.addAll(linesOfGone(removed, renames.kept()));
      lines.add(tally(all, unrecorded.size(), record));
      String name = webapp.nameOf(record.path());
      lines.add(
          change.isEmpty()
              ? "The record, " + name + ", needs no change."
              : write
                  ? "Wrote " + name + ". Commit it with your texts."
                  : "This would change " + name + ". Nothing is written without --write.");
      webapp.progress().close();
      out.accept(String.join("\n", lines) + "\n");
    }
  }

  /**
   * Records what git tells of them, or else today's source text, and says where it tells nothing.
   */
  private static List<String> learn(
      List<Tracked> unrecorded, SourceRecord record, Webapp webapp, Translations translations)
      throws IOException {
    try (History history = new History(translations.inspector())) {
      Map<SourceRecord.Key, Wording> sources = history.sourcesOf(unrecorded, webapp.progress());
      for (Tracked each : unrecorded) {
        each.putIn(
            record, sources.getOrDefault(each.key(), Wording.of(each.source())), Author.PERSON);
      }
      List<String> lines = new ArrayList<>();
      history
          .unknown()
          .forEach(
              (reason, count) ->
                  lines.add(
                      String.format(
                          Locale.ROOT,
                          "No history, so these start from today and count as up to date: %,d. The reason: %s.",
                          count,
                          reason)));
      return lines;
    }
  }

  private static List<String> linesOfGone(int removed, int kept) {
    List<String> lines = new ArrayList<>();
    if (removed > 0) {
      lines.add(String.format(Locale.ROOT, "Deleted, and so no longer recorded: %,d.", removed));
    }
    if (kept > 0) {
      lines.add(
          String.format(
              Locale.ROOT,
              "Still recorded, though their language or dictionary was not found: %,d. If it is gone for good, delete its lines.",
              kept));
    }
    return lines;
  }

  private List<Tracked> namedToAccept(List<Tracked> all) {
    if (accept.isEmpty() && !languages.isEmpty()) {
      throw new IllegalArgumentException(
          "--lang only limits --accept; add --accept TERMS, or --accept '*' for all");
    }
    Set<Language> translated =
        all.stream().map(each -> each.key().language()).collect(Collectors.toSet());
    Set<Language> chosen = new HashSet<>(languages.isEmpty() ? translated : Set.of());
    for (String tag : languages) {
      Language language = Language.require("--lang", tag.strip());
      if (!translated.contains(language)) {
        throw new IllegalArgumentException(
            "there are no translations in %s; there are in %s"
                .formatted(language, translated.stream().map(Language::tag).sorted().toList()));
      }
      chosen.add(language);
    }
    List<Tracked> inLanguages =
        all.stream().filter(each -> chosen.contains(each.key().language())).toList();
    List<TermGlob> globs = accept.stream().flatMap(list -> TermGlob.listOf(list).stream()).toList();
    for (TermGlob glob : globs) {
      if (inLanguages.stream().noneMatch(each -> glob.matches(each.key().term()))) {
        throw new IllegalArgumentException(
            "--accept \"%s\" matches no term that is translated%s"
                .formatted(glob, languages.isEmpty() ? "" : " in " + String.join(", ", languages)));
      }
    }
    return inLanguages.stream()
        .filter(each -> globs.stream().anyMatch(glob -> glob.matches(each.key().term())))
        .toList();
  }

  /** Records them as a person's translations of today's source, and says which that changes. */
  private static List<String> accept(List<Tracked> named, SourceRecord record) {
    List<String> accepted = new ArrayList<>();
    for (Tracked each : named) {
      Standing standing = each.standingIn(record);
      if (!standing.is(State.CURRENT) || standing.isDraft()) {
        accepted.add("  \"" + each.key().term() + "\" in " + each.key().language());
      }
      each.putIn(record, Wording.of(each.source()), Author.PERSON);
    }
    List<String> lines = new ArrayList<>(accepted.stream().limit(MOST_LISTED).toList());
    if (accepted.size() > MOST_LISTED) {
      lines.add(String.format(Locale.ROOT, "  ... and %,d more", accepted.size() - MOST_LISTED));
    }
    if (!named.isEmpty()) {
      lines.add(
          0,
          accepted.isEmpty()
              ? "Nothing to accept: none of those translations is outdated or a draft."
              : "Accepted as right for today's source text:");
    }
    return lines;
  }

  private static String tally(List<Tracked> all, int recorded, SourceRecord record) {
    List<Standing> standings = all.stream().map(each -> each.standingIn(record)).toList();
    long outdated = standings.stream().filter(each -> each.is(State.OUTDATED)).count();
    long trivial = standings.stream().filter(each -> each.is(State.TRIVIALLY_CHANGED)).count();
    return String.format(
        Locale.ROOT,
        "Translations: %,d. Newly recorded: %,d. Outdated: %,d%s.%s",
        all.size(),
        recorded,
        outdated,
        outdated == 0 ? "" : ", which check lists",
        trivial == 0
            ? ""
            : String.format(
                Locale.ROOT,
                " With a source changed only in case, spacing or punctuation: %,d.",
                trivial));
  }
}
