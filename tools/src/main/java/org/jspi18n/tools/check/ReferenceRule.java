package org.jspi18n.tools.check;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspi18n.internal.dictionary.Entry;
import org.jspi18n.internal.dictionary.EntryMap;
import org.jspi18n.internal.dictionary.EntryTree;
import org.jspi18n.internal.dictionary.LoadedDictionary;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.template.Template;

/** A text refers to a term that is not there, or back to itself. */
final class ReferenceRule implements Rule {
  @Override
  public void check(Subject subject, Consumer<Finding> findings) {
    List<Translation> referring =
        subject.translations().withSyntax().filter(ReferenceRule::mayRefer).toList();
    Set<Template> reported = new HashSet<>();
    for (Translation translation : referring) {
      for (Template text : translation.texts()) {
        checkTargets(translation, text, subject, findings);
        List<String> cycle = new Search(subject, translation, text).cycle();
        if (!cycle.isEmpty() && reported.add(text)) {
          findings.accept(
              Finding.at(
                  Kind.CYCLIC_REFERENCE,
                  text,
                  translation.describe()
                      + " is in a cycle of references: "
                      + String.join(" -> ", cycle)));
        }
      }
    }
  }

  private static boolean mayRefer(Translation translation) {
    return translation.texts().stream()
        .anyMatch(text -> text.source().contains("@") || text.source().contains("{{"));
  }

  private static void checkTargets(
      Translation translation, Template text, Subject subject, Consumer<Finding> findings) {
    for (String reference : TextFacts.of(List.of(text)).references()) {
      if (subject.usage().keysOfReference(translation.term(), reference).stream()
          .noneMatch(key -> subject.translations().defines(key, true))) {
        String message =
            translation.describe()
                + " has a reference to \""
                + reference
                + "\", which no dictionary has";
        findings.accept(
            Finding.at(
                Kind.BROKEN_REFERENCE,
                text,
                message + NearMiss.suggestion(reference, subject.translations().terms())));
      }
    }
  }

  /** Follows references from one text, breadth first, as a page in its language would. */
  private record Search(Subject subject, Translation start, Template text) {
    private record Step(Template text, List<String> path) {}

    List<String> cycle() {
      Set<Template> seen = new HashSet<>();
      Deque<Step> waiting = new ArrayDeque<>(List.of(new Step(text, List.of(start.term()))));
      for (Step step = waiting.poll(); step != null; step = waiting.poll()) {
        String term = step.path().get(step.path().size() - 1);
        for (String reference : referencesOf(step.text(), term)) {
          Map.Entry<String, List<Template>> target =
              resolve(subject.usage().keysOfReference(term, reference));
          List<String> path =
              Stream.concat(step.path().stream(), Stream.of(target.getKey())).toList();
          if (target.getValue().contains(text)) {
            return path;
          }
          target.getValue().stream()
              .filter(seen::add)
              .forEach(next -> waiting.add(new Step(next, path)));
        }
      }
      return List.of();
    }

    /** In {@code name: Hello {{name}}} the braces are a variable, whoever supplies it. */
    private List<String> referencesOf(Template from, String term) {
      TextFacts facts = TextFacts.of(List.of(from));
      Supply supply = subject.usage().supplyOf(start.term());
      return Stream.concat(
              facts.references().stream(),
              facts.variablesOrReferences().stream()
                  .filter(name -> !supply.mayHold(name) && !name.equals(term)))
          .toList();
    }

    private Map.Entry<String, List<Template>> resolve(List<String> keys) {
      List<LoadedDictionary> dictionaries = new ArrayList<>(List.of(start.dictionary()));
      dictionaries.addAll(subject.translations().dictionaries());
      for (String key : keys) {
        for (Language language : subject.translations().chain(start.language())) {
          for (LoadedDictionary dictionary : dictionaries) {
            EntryMap layer = dictionary.layer(language);
            EntryTree branch = layer == null ? null : layer.find(key);
            if (branch != null) {
              return Map.entry(key, textsOf(branch));
            }
          }
        }
      }
      return Map.entry("", List.of());
    }

    private static List<Template> textsOf(EntryTree branch) {
      Entry entry = branch.entry();
      return entry != null
          ? entry.texts()
          : branch.children().values().stream().flatMap(child -> textsOf(child).stream()).toList();
    }
  }
}
