package org.jspi18n.tools.exchange.unit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jsoup.parser.Parser;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.tools.exchange.plural.BranchReader;
import org.jspi18n.tools.exchange.plural.BranchWriter;
import org.jspi18n.tools.exchange.plural.Branching;
import org.jspi18n.tools.exchange.plural.Form;
import org.jspi18n.tools.exchange.plural.Quoting;
import org.jspi18n.tools.exchange.plural.TargetForms;
import org.jspi18n.tools.exchange.plural.TargetKeys;
import org.jspi18n.tools.text.Place;
import org.jspi18n.tools.translation.Coverage;
import org.jspi18n.tools.translation.Standing;
import org.jspi18n.tools.translation.Translation;
import org.jspi18n.tools.translation.Translations;
import org.jspi18n.tools.translation.Wording;
import org.jspi18n.tools.usage.Supply;
import org.jspi18n.tools.usage.Use;

/** One term as a translator gets it for one language, whatever the format. */
public final class Unit {
  /** What the dictionary has of it. */
  public enum Status {
    /** Nothing, or not all of its plural forms. */
    MISSING,
    OUTDATED,
    /** A machine's translation of today's source. */
    DRAFT,
    TRANSLATED
  }

  private static final Pattern REFERENCE = Pattern.compile(Codes.CHARACTER_REFERENCE);
  private static final int MOST_PLACES = 5;
  private static final int LONGEST_VALUE = 80;

  private final String id;
  private final Coverage.Item item;
  private final Language language;
  private final BranchReader reader;
  private final TargetForms forms;
  private final Codes codes;
  private final List<Occurrence> occurrences;
  private final Catalog catalog;

  Unit(Catalog catalog, Coverage.Item item, TargetKeys keys, Collection<String> moreKeys) {
    Translation source = item.source();
    Translation translation = item.translation();
    Translations translations = catalog.translations();
    this.catalog = catalog;
    this.id = catalog.idOf(source);
    this.item = item;
    this.language = keys.language();
    this.occurrences = catalog.occurrencesOf(source);
    Supply supply = catalog.supplyOf(source);
    boolean expands =
        Stream.concat(Stream.of(source), Stream.ofNullable(translation))
            .allMatch(each -> BranchReader.canExpand(each, keys.categories().size()));
    Quoting quoting = catalog.quotingOf(source, occurrences);
    this.reader =
        new BranchReader(
            source,
            quoting,
            supply.mayHold("val"),
            catalog.hasFixedKeys(source, occurrences),
            expands);
    Wording madeFrom = item.is(Standing.State.OUTDATED) ? item.standing().madeFrom() : null;
    TargetForms.Known known =
        new TargetForms.Known(
            reader.read(withLetters(Wording.of(source))),
            madeFrom == null ? null : reader.read(withLetters(madeFrom)),
            translation == null
                ? null
                : new BranchReader(
                        translation, quoting, reader.isCounted(), reader.hasFixedKeys(), expands)
                    .read(Wording.of(translation)));
    // In an ICU message, the ${0} of a price would lose its sign.
    boolean mayUseIcu =
        !occurrences.isEmpty()
            && occurrences.stream().allMatch(each -> each.use().framework() == null)
            && !source.first().source().contains("${");
    this.forms = new TargetForms(known, translations.spoken(source), keys, mayUseIcu, moreKeys);
    this.codes =
        new Codes(
            source.first(),
            name ->
                occurrences.isEmpty()
                    || supply.mayHold(name)
                    || known
                        .source()
                        .sentences()
                        .anyMatch(
                            text ->
                                text.contains("</" + name + ">")
                                    || text.contains("<" + name + "/>")),
            occurrences.stream().anyMatch(each -> each.use().is(Use.Trait.PART)),
            !expands);
  }

  /**
   * With letters for the references that stand for them. Others stay, since a page may depend on
   * them.
   */
  private Wording withLetters(Wording source) {
    return item.source().first().isHtml() ? source.map(Unit::withLetters) : source;
  }

  private static String withLetters(String html) {
    return REFERENCE
        .matcher(html)
        .replaceAll(
            reference -> {
              String letter = Parser.unescapeEntities(reference.group(), true);
              return letter.matches("[\\p{L}&&\\P{ASCII}]") ? letter : "$0";
            });
  }

  /** Its term; with its dictionary before a colon, if another has the same term. */
  public String id() {
    return id;
  }

  public Language language() {
    return language;
  }

  public Coverage.Item item() {
    return item;
  }

  public List<Form> forms() {
    return forms.forms();
  }

  public Codes codes() {
    return codes;
  }

  public Status status() {
    if (item.is(Standing.State.OUTDATED)) {
      return Status.OUTDATED;
    }
    if (item.is(Standing.State.MISSING)
        || forms().stream()
            .anyMatch(
                form ->
                    (form.isCategory() || reader.hasFixedKeys())
                        && form.isRequired()
                        && form.translation().isEmpty())) {
      return Status.MISSING;
    }
    return item.standing().isDraft() ? Status.DRAFT : Status.TRANSLATED;
  }

  /** Whether its translation is one that a person has yet to look at. */
  public boolean needsReview() {
    return item.is(Standing.State.OUTDATED) || item.standing().isDraft();
  }

  /**
   * Its translation in just this language, and not one that a region gets from its parent; or null.
   */
  public @Nullable Translation ownTranslation() {
    Translation translation = item.translation();
    return translation != null && translation.language().equals(language) ? translation : null;
  }

  /**
   * The entry that a translation will replace, be it empty; else the source, beside which it will
   * stand.
   */
  public Translation neighbour() {
    Translation source = item.source();
    return catalog
        .translations()
        .layer(source.dictionary(), language)
        .getOrDefault(source.term(), source);
  }

  public Stamp stamp() {
    return Stamp.of(language, item.source(), item.translation());
  }

  /** The first few places where pages print it; else the place of its source. */
  public List<Place> places() {
    if (occurrences.isEmpty()) {
      // The folders may be those of the developer's machine.
      Place entry = catalog.translations().placeOf(item.source().first());
      return List.of(
          new Place(entry.file().substring(entry.file().lastIndexOf('/') + 1), entry.line()));
    }
    return occurrences.stream()
        .map(each -> each.use().place())
        .distinct()
        .limit(MOST_PLACES)
        .toList();
  }

  /** What helps to translate it, a line each: the developer's comment, its roles and its values. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>(List.of(catalog.commentOn(item.source())));
    String roles =
        occurrences.stream()
            .map(Occurrence::role)
            .filter(role -> !role.isEmpty())
            .distinct()
            .collect(Collectors.joining(", "));
    notes.add(roles.isEmpty() ? "" : "Used as: " + roles);
    Map<String, String> values = new LinkedHashMap<>();
    occurrences.forEach(each -> each.values().forEach(values::putIfAbsent));
    values.forEach(
        (name, value) ->
            notes.add(
                "Value of "
                    + name
                    + ": "
                    + StringUtils.abbreviate(StringUtils.normalizeSpace(value), LONGEST_VALUE)));
    notes.add(codes.hasParts() ? "The page cuts it at each |, so keep those." : "");
    notes.add(
        codes.hasBranches()
            ? "Its plurals and choices are as typed: translate the branches, and keep the keywords."
            : "");
    notes.removeIf(String::isEmpty);
    return notes;
  }

  /** What the source was, by the sentences that a file gives for its forms' suffixes. */
  public Wording sourceOf(Map<String, String> sentences) {
    Map<String, String> all = new LinkedHashMap<>();
    forms()
        .forEach(
            form -> all.put(form.suffix(), sentences.getOrDefault(form.suffix(), form.source())));
    return Objects.requireNonNullElseGet(
        new BranchWriter(reader).write(forms.filledWith(all)), () -> Wording.of(all));
  }

  /**
   * Checks a translation and puts it in the dictionary's syntax.
   *
   * @param sentences by the suffix of each form
   */
  public Checked check(Map<String, String> sentences) throws RefusedException {
    Proofreader proofreader = new Proofreader(this, occurrences);
    proofreader.checkSentences(sentences);
    Branching tree = forms.filledWith(sentences);
    Wording wording = new BranchWriter(reader).write(tree);
    if (wording == null) {
      throw new RefusedException("has a character that cannot be typed in a branch of this plural");
    }
    proofreader.checkWhole(wording);
    Map<String, List<String>> entries = new LinkedHashMap<>();
    wording
        .forms()
        .forEach(
            (form, texts) ->
                entries.put(BranchWriter.entryOf(item.source().term(), form, tree), texts));
    return new Checked(this, wording, entries);
  }

  /**
   * A translation that has passed the checks.
   *
   * @param entries by whole key, as a dictionary holds them
   */
  public record Checked(Unit unit, Wording wording, Map<String, List<String>> entries) {}
}
