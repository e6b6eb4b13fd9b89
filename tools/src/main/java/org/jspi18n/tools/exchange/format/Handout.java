package org.jspi18n.tools.exchange.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.tools.exchange.plural.Form;
import org.jspi18n.tools.exchange.unit.Unit;

/**
 * What is sent to a translator.
 *
 * @param twins for a unit with no translation, a translated one that has the same source
 */
public record Handout(Language from, Language to, List<Unit> units, Map<Unit, Unit> twins) {
  /** Empty if there is none. */
  String suggestionFor(Unit unit, Form form) {
    Unit twin = twins.get(unit);
    return twin == null ? "" : twin.forms().get(unit.forms().indexOf(form)).translation();
  }

  /** A unit's notes, and those that are for some of its forms. */
  List<String> notesOn(Unit unit, List<Form> forms) {
    List<String> notes = new ArrayList<>();
    forms.stream()
        .filter(form -> !form.when().isEmpty())
        .forEach(
            form ->
                notes.add(
                    (forms.size() == 1 ? "For " : "The form " + form.key() + " is for ")
                        + form.when()
                        + (form.isRequired() ? "" : ". It may stay empty")));
    notes.addAll(unit.notes());
    if (unit.item().standing().isDraft()) {
      notes.add("A machine drafted this translation; please review it");
    }
    Stream.ofNullable(twins.get(unit))
        .forEach(twin -> notes.add("The suggestion is the translation of " + twin.id()));
    return notes;
  }
}
