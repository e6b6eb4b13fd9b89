package org.jspi18n.tools.translate;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.inspect.Decoding;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.tools.exchange.TranslationStore;
import org.jspi18n.tools.exchange.unit.Catalog;
import org.jspi18n.tools.exchange.unit.Unit;
import org.jspi18n.tools.project.Project;
import org.jspi18n.tools.translation.Standing;
import org.jspi18n.tools.webapp.Webapp;

/**
 * The {@code translate} command.
 *
 * @param instructions a file with a glossary and the tone; or null
 */
public record Translate(List<String> tags, ChatService service, @Nullable Path instructions) {
  /** The variable of the environment that holds the service's key. */
  public static final String KEY_VARIABLE = "I18N_API_KEY";

  /** A local model that is asked four things at once may answer them in turn. */
  public static final int DEFAULT_TIMEOUT_SECONDS = 300;

  /**
   * Drafts what is missing; or, unless asked to write, only says how much that is.
   *
   * @return how many texts it has left
   */
  public int run(Project project, boolean write, Consumer<String> out) throws IOException {
    List<Language> languages =
        tags.stream().map(tag -> Language.require("--lang", tag)).distinct().toList();
    String owners =
        instructions == null
            ? ""
            : Decoding.textOf(
                instructions.toString(),
                Files.readAllBytes(instructions),
                null,
                guess -> out.accept(guess + "\n"));
    try (Webapp webapp = new Webapp(project)) {
      Catalog catalog = new Catalog(webapp);
      Map<Language, List<Unit>> all = new LinkedHashMap<>();
      languages.forEach(language -> all.put(language, catalog.unitsIn(language)));
      webapp.progress().close();
      webapp.guesses().forEach(guess -> out.accept(guess + "\n"));
      int asked = 0;
      int left = 0;
      for (Map.Entry<Language, List<Unit>> each : all.entrySet()) {
        List<Unit> units = each.getValue();
        List<Unit> due = dueAmong(units, each.getKey(), catalog, out);
        asked += due.size();
        left +=
            write ? new Drafting(catalog, service, owners, new Examples(units), out).run(due) : 0;
      }
      out.accept(
          write
              ? String.format(
                  Locale.ROOT,
                  "Drafted: %,d. Left: %,d.%s\n",
                  asked - left,
                  left,
                  asked == left ? "" : " Have a person review the drafts: export sends them.")
              : "Nothing is sent or written without --write. With it, these texts go to "
                  + service
                  + ".\n");
      return left;
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
      throw new IOException("the run was stopped; what is done is saved", stopped);
    }
  }

  /** Those with no translation, and drafts whose source has changed. It says how much they are. */
  private static List<Unit> dueAmong(
      List<Unit> units, Language language, Catalog catalog, Consumer<String> out) {
    List<Unit> due = new ArrayList<>();
    for (Unit unit : units) {
      Standing standing = unit.item().standing();
      if (standing.is(Standing.State.MISSING)
          || (standing.isDraft()
              && !standing.is(Standing.State.CURRENT)
              && unit.ownTranslation() != null)) {
        String obstacle = TranslationStore.obstacleTo(unit, catalog);
        if (obstacle == null) {
          due.add(unit);
        } else {
          out.accept("\"" + unit.id() + "\" is left out, since " + obstacle + "\n");
        }
      }
    }
    catalog.notesOn(language).forEach(note -> out.accept(note + "\n"));
    int words = due.stream().mapToInt(unit -> unit.item().words()).sum();
    out.accept(
        String.format(
            Locale.ROOT, "Texts to draft in %s: %,d. Words: %,d.\n", language, due.size(), words));
    return due;
  }
}
