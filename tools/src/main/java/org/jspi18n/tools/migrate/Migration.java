package org.jspi18n.tools.migrate;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.page.Tag;
import org.jspi18n.tools.page.Taglib;
import org.jspi18n.tools.rewrite.Rewrite;

/** The edits and notes for a whole application. */
final class Migration {
  private final Application application;
  private final Rewrite rewrite;
  private final List<Note> notes = new ArrayList<>();
  private final Set<Tag> left = new HashSet<>();
  private final Set<Page> declaring = new HashSet<>();
  private int converted;

  Migration(Application application, Rewrite rewrite) {
    this.rewrite = rewrite;
    this.application = application;
    Map<Page, List<Conversion>> conversions = new LinkedHashMap<>();
    // All messages first: whether a bundle tag can go depends on those of other files.
    for (Page page : application.webapp().pages().all()) {

      conversions.put(page, convertMessages(page));
    }
    conversions.forEach(this::finish);
  }

  private List<Conversion> convertMessages(Page page) {
    List<Tag> messages = page.tags(Taglib.FMT, "message");
    List<Conversion> conversions = new ArrayList<>();
    MessageConverter converter = new MessageConverter(page, application);
    boolean declared = !declarersFor(page).isEmpty();
    for (Tag message : messages) {
      try {
        if (!declared) {
          throw new Unsafe(
              "no page is seen to include this fragment, so the directive has no place");
        }
        conversions.add(converter.convert(message));
      } catch (Unsafe unsafe) {
        left.add(message);
        notes.add(Note.left(page, message, String.valueOf(unsafe.getMessage())));
      }
    }
    page.tags(Taglib.FMT, "param").stream()
        .filter(param -> param.enclosing(Taglib.FMT, "message") == null)
        .forEach(
            param -> notes.add(Note.left(page, param, "it is in no fmt:message of this file")));
    return conversions;
  }

  private void finish(Page page, List<Conversion> conversions) {
    ScopeConverter scopes =
        new ScopeConverter(page, application, conversions, left::contains).convert();
    if (!conversions.isEmpty() || scopes.addsTags()) {
      declarersFor(page).stream().filter(declaring::add).forEach(this::declare);
    }
    for (Conversion conversion : conversions) {
      rewrite.of(page).addAll(conversion.edits());
      notes.addAll(conversion.notes());
    }
    rewrite.of(page).addAll(scopes.edits());
    notes.addAll(scopes.notes());
    converted += conversions.size();
  }

  /** The files from which a page has its fmt prefix: itself, or those it is compiled with. */
  private List<Page> declarersFor(Page page) {
    return fmtDeclaration(page).isPresent()
        ? List.of(page)
        : application.webapp().pages().relatedTo(page).stream()
            .filter(other -> fmtDeclaration(other).isPresent())
            .toList();
  }

  private static Optional<Page.Declaration> fmtDeclaration(Page page) {
    return page.declarations().stream()
        .filter(declaration -> declaration.library() == Taglib.FMT)
        .findFirst();
  }

  private void declare(Page page) {
    Page.Declaration fmt = fmtDeclaration(page).orElseThrow();
    int firstUse =
        page.tags().stream()
            .filter(tag -> tag.library() == Taglib.FMT)
            .mapToInt(tag -> tag.open().end())
            .findFirst()
            .orElse(Integer.MAX_VALUE);
    rewrite.declareBeside(page, fmt, firstUse);
  }

  List<Note> notes() {
    return notes;
  }

  int converted() {
    return converted;
  }

  int messages() {
    return converted + left.size();
  }
}
