package org.jspi18n.tools.migrate.label;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.jspi18n.tools.migrate.message.Application;
import org.jspi18n.tools.migrate.message.BundleText;
import org.jspi18n.tools.migrate.message.OldMessage;
import org.jspi18n.tools.migrate.message.TagLibrary;
import org.jspi18n.tools.migrate.message.UnsafeException;
import org.jspi18n.tools.migrate.message.Value;
import org.jspi18n.tools.webapp.Bundle;

/**
 * Prints a message the old way and as its label, in each of its languages, and compares the two.
 */
final class Trial {
  /** Numbers that reach the usual branches of a choice. The first is a date too. */
  private static final List<Long> NUMBERS = List.of(86_400_002L, 0L, 1L, 2L);

  private static final int EXCERPT = 40;

  /**
   * What a trial found.
   *
   * @param repairs the texts that differ only in lone apostrophes, which the label prints
   * @param remarks differences that are no reason to leave the tag
   * @param difference the reason to leave it, if there is one
   */
  record Result(
      List<BundleText> texts,
      boolean alwaysFound,
      Set<BundleText> repairs,
      List<String> remarks,
      @Nullable String difference) {}

  /** All that a result depends on, so that each is found once. */
  private record Question(
      List<Bundle> bundles,
      List<String> keyParts,
      Label.Source source,
      Label.Output output,
      OldMessage.Escaping escaping,
      boolean hasDefault,
      List<Sample> samples) {}

  private final Application application;
  private final TagLibrary library;
  private final Dictionaries dictionaries;
  private final Map<Question, Result> results = new HashMap<>();

  Trial(Application application, TagLibrary library, Dictionaries dictionaries) {
    this.application = application;
    this.library = library;
    this.dictionaries = dictionaries;
  }

  Result of(Label label) {
    OldMessage message = label.message();
    List<Sample> samples = label.params().stream().map(Sample::of).toList();
    return results.computeIfAbsent(
        new Question(
            message.bundles(),
            message.key().literalParts(),
            label.files(),
            label.output(),
            message.escaping(),
            message.defaultText() != null,
            samples),
        question -> {
          String key = message.key().literal();
          return key != null ? tryKey(question, key) : tryEachKey(question, message.key());
        });
  }

  /** The texts of a message with a literal key, in all its languages. */
  List<BundleText> textsOf(OldMessage message) {
    String key = message.key().literal();
    return key == null ? List.of() : textsOf(message.bundles(), key);
  }

  private List<BundleText> textsOf(List<Bundle> bundles, String key) {
    return languagesOf(bundles).stream()
        .map(language -> find(bundles, key, language))
        .filter(Objects::nonNull)
        .distinct()
        .toList();
  }

  /** The root file is tried as English. Where English has a file, others reach the root for it. */
  private Set<String> languagesOf(List<Bundle> bundles) {
    return bundles.stream()
        .flatMap(bundle -> application.textsOf(bundle, library).languages().stream())
        .map(language -> language.isEmpty() ? "en" : language)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private @Nullable BundleText find(List<Bundle> bundles, String key, String language) {
    return bundles.stream()
        .map(bundle -> library.find(application.textsOf(bundle, library), key, language))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  /** A key that is wholly computed is seldom meant for the odd text that differs. */
  private Result tryEachKey(Question question, Value key) {
    int passed = question.samples().size();
    Predicate<BundleText> fits =
        text -> text.arity() <= passed && (passed == 0 || text.arity() > 0);
    List<Result> tried =
        question.bundles().stream()
            .flatMap(bundle -> application.textsOf(bundle, library).keysLike(key))
            .distinct()
            .filter(each -> textsOf(question.bundles(), each).stream().allMatch(fits))
            .map(each -> tryKey(question, each))
            .toList();
    List<String> differences =
        tried.stream().map(Result::difference).filter(Objects::nonNull).toList();
    List<BundleText> texts = tried.stream().flatMap(result -> result.texts().stream()).toList();
    Set<BundleText> repairs = new LinkedHashSet<>();
    tried.forEach(result -> repairs.addAll(result.repairs()));
    if (differences.isEmpty() || question.keyParts().stream().anyMatch(part -> !part.isEmpty())) {
      return new Result(
          texts, false, repairs, List.of(), differences.isEmpty() ? null : differences.get(0));
    }
    String remark =
        "its key is computed, and %s of the keys that it could be would print differently. For one, %s"
            .formatted(differences.size(), differences.get(0));
    return new Result(texts, false, repairs, List.of(remark), null);
  }

  private Result tryKey(Question question, String key) {
    List<BundleText> texts = textsOf(question.bundles(), key);
    Set<BundleText> repairs = new LinkedHashSet<>();
    List<String> lacking = new ArrayList<>();
    List<String> remarks = new ArrayList<>();
    try {
      for (String language : languagesOf(question.bundles())) {
        BundleText text = find(question.bundles(), key, language);
        if (text == null) {
          lacking.add(language);
        } else if (needsRepair(question, key, text, language)) {
          repairs.add(text);
        }
      }
      tryMissing(question, key, lacking, texts.isEmpty()).ifPresent(remarks::add);
      return new Result(texts, lacking.isEmpty() && !texts.isEmpty(), repairs, remarks, null);
    } catch (UnsafeException unsafe) {
      return new Result(texts, false, Set.of(), List.of(), unsafe.getMessage());
    }
  }

  private Optional<String> tryMissing(
      Question question, String key, List<String> languages, boolean inAll) throws UnsafeException {
    String mark = library.missing(question.bundles());
    List<String> differing = new ArrayList<>(languages);
    differing.removeIf(
        language ->
            question.hasDefault()
                ? !dictionaries.has(question.source(), key, language)
                : mark != null
                    && Value.escapeHtml(mark.replace("{term}", key))
                        .equals(printBare(question, key, language)));
    if (differing.isEmpty() || !dictionaries.areComplete(question.bundles(), library)) {
      return Optional.empty();
    }
    String before =
        question.hasDefault()
            ? "printed its default text"
            : mark == null
                ? "failed the page"
                : "printed " + mark.replace("{term}", key).replace("{locale}", differing.get(0));
    String after = printBare(question, key, differing.get(0));
    if (inAll || question.hasDefault()) {
      throw new UnsafeException(
          key
              + " is missing, so it "
              + before
              + ", where a label would print "
              + excerpt(after, 0));
    }
    String where = " is missing in " + String.join(", ", differing) + ", where it ";
    return Optional.of(key + where + before + " and now prints " + excerpt(after, 0));
  }

  private String printBare(Question question, String key, String language) {
    return dictionaries.print(question.source(), key, language, Map.of(), Label.Output.HTML);
  }

  /** Whether the label differs from the old tag in lone apostrophes. It may differ in no more. */
  private boolean needsRepair(Question question, String key, BundleText text, String language)
      throws UnsafeException {
    if (text.arity() > 1
        && question.samples().stream().anyMatch(sample -> sample.form() == Param.Form.ARGS)) {
      throw new UnsafeException(
          "the text at "
              + text.place()
              + " takes several values, and a label does not cut one string into them");
    }
    String difference = difference(question, key, text, language);
    if (difference == null) {
      return false;
    }
    if (!library.allowsRepairs() || difference(question, key, text.repaired(), language) != null) {
      throw new UnsafeException(difference);
    }
    if (text.quotesOnPurpose(question.samples().size())) {
      throw new UnsafeException(
          "the text at "
              + text.place()
              + " quotes a placeholder on purpose, and a label would print those apostrophes");
    }
    return true;
  }

  private @Nullable String difference(
      Question question, String key, BundleText text, String language) throws UnsafeException {
    // Escaped or not, the characters are compared: each library has its own spelling of entities.
    Label.Output output =
        question.output().isHtml()
            ? Label.Output.HTML
            : new Label.Output(question.output().textMarkup(), "none");
    for (long number : text.source().contains("choice") ? NUMBERS : NUMBERS.subList(0, 1)) {
      List<Object> arguments = new ArrayList<>();
      Map<String, Object> variables = new HashMap<>();
      for (Sample sample : question.samples()) {
        variables.put(
            String.valueOf(arguments.size()), sample.forLabel(text, arguments.size(), number));
        arguments.add(sample.forOldTag(text, arguments.size(), number));
      }
      String before;
      try {
        before = library.format(text, arguments, Locale.forLanguageTag(language.replace('_', '-')));
      } catch (IllegalArgumentException malformed) {
        return "it fails the page on the text at " + text.place() + ": " + malformed.getMessage();
      }
      before =
          question.escaping().html() && question.escaping().javaScript()
              ? Value.escapeHtml(before)
              : before;
      String after = dictionaries.print(question.source(), key, language, variables, output);
      if (!before.equals(after)) {
        int from = Arrays.mismatch(before.toCharArray(), after.toCharArray());
        return "from the text at "
            + text.place()
            + " it prints "
            + excerpt(before, from)
            + ", where a label would print "
            + excerpt(after, from);
      }
    }
    return null;
  }

  private static String excerpt(String text, int position) {
    int start = Math.max(0, position - EXCERPT / 2);
    int end = Math.min(text.length(), start + EXCERPT);
    return '"'
        + (start > 0 ? "..." : "")
        + text.substring(start, end)
        + (end < text.length() ? "..." : "")
        + '"';
  }
}
