package org.jspi18n.internal.load.name;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspi18n.internal.load.name.PathPart.Place;
import org.jspi18n.internal.load.syntax.FileFormat;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.locale.LanguageName;
import org.jspi18n.internal.locale.LanguageName.Certainty;
import org.jspi18n.internal.support.Lists;
import org.jspi18n.internal.support.Sets;

/**
 * Tells the languages of a location's files from their paths.
 *
 * <p>Many words are language codes, so a path alone may not say: {@code hr/sign-in} could be
 * Croatian or Indonesian. A file's language is the part in which it differs from its siblings.
 */
public final class FileNames {
  /** Files of these names are meant for every language, though English may override their texts. */
  private static final Pattern SHARED =
      Pattern.compile("(?i)base|brand|common|defaults?|global|root|shared");

  /** By path without extension, the parts that spell a language. */
  private final Map<String, List<PathPart>> languageParts = new HashMap<>();

  private final Set<String> bundles = new HashSet<>();

  /** By {@link #siblingKey}, the languages that certainly stand in that place. */
  private final Map<String, Set<LanguageName>> siblings = new HashMap<>();

  /** By folder, the languages of the folders beside it that share a file with it. */
  private final Map<String, Set<LanguageName>> siblingFolders = new HashMap<>();

  /** The families that have a file such as {@code shop_fr}, which makes {@code shop} their root. */
  private final Set<String> translated = new HashSet<>();

  public FileNames(List<String> relativePaths) {
    for (String file : relativePaths) {
      String path = FileFormat.withoutExtension(file);
      languageParts.put(path, languagePartsOf(path));
      if (FileFormat.isBundle(file)) {
        bundles.add(path);
      }
    }
    List<PathPart> parts =
        languageParts.values().stream().flatMap(List::stream).collect(Collectors.toList());
    for (PathPart part : parts) {
      if (nameOf(part).certainty() == Certainty.CERTAIN && !nameOf(part).language().hasVariant()) {
        siblings.computeIfAbsent(siblingKey(part), absent -> new HashSet<>()).add(nameOf(part));
      }
    }
    for (PathPart part : parts) {
      if (part.isInFolder()) {
        siblingFolders
            .computeIfAbsent(part.prefix(), absent -> new HashSet<>())
            .addAll(twinsOf(part));
      }
    }
    for (String path : languageParts.keySet()) {
      ranked(path).stream()
          .limit(1)
          .filter(this::makesRoot)
          .forEach(part -> translated.add(part.family()));
    }
  }

  /**
   * In {@code pt_BR} neither half is a language, but in {@code pt_BR_shop} the first two may be.
   */
  private static List<PathPart> languagePartsOf(String path) {
    List<PathPart> parts = new ArrayList<>();
    for (PathPart part : PathPart.allOf(path)) {
      LanguageName name = part.name();
      boolean whole = part.place() == Place.WHOLE_NAME || part.place() == Place.FOLDER;
      if (name != null
          && (whole || !name.language().equals(Language.WORLD))
          && parts.stream().noneMatch(outer -> hides(outer, part))) {
        parts.add(part);
      }
    }
    return parts;
  }

  private static boolean hides(PathPart outer, PathPart inner) {
    return outer.contains(inner)
        && nameOf(outer).certainty() == Certainty.CERTAIN
        && (outer.start() != inner.start() || !nameOf(outer).language().hasVariant());
  }

  public FileName.Readings readingsOf(String relativePath) {
    String path = FileFormat.withoutExtension(relativePath);
    int stem = path.lastIndexOf('/') + 1;
    FileName plain = FileName.plain(path.substring(0, stem), path.substring(stem));
    List<PathPart> ranked = ranked(path);
    boolean namedAlone =
        ranked.stream()
            .anyMatch(part -> part.place() == Place.WHOLE_NAME && nameOf(part).isUnmistakable());
    if (translated.contains(plain.family()) && !namedAlone) {
      return new FileName.Readings(Lists.of(), plain);
    }
    List<FileName> doubtful = new ArrayList<>();
    for (PathPart part : ranked) {
      if (isSure(part)) {
        return new FileName.Readings(doubtful, fileName(part, isFirm(part)));
      }
      doubtful.add(fileName(part, true));
    }
    // fr_messages more likely means messages in French than a variant of French called messages.
    doubtful.sort(
        Comparator.comparing(name -> name.language() != null && name.language().hasVariant()));
    // Any part may still stand for a language that cannot be told.
    for (PathPart part : PathPart.allOf(path)) {
      if (!part.family().equals(plain.family()) && !SHARED.matcher(part.text()).matches()) {
        doubtful.add(new FileName(plain.stem(), plain.id(), null, false, part.family(), ""));
      }
    }
    return new FileName.Readings(doubtful, plain);
  }

  private static FileName fileName(PathPart part, boolean firm) {
    return new FileName(
        part.stem(), part.id(), nameOf(part).language(), firm, part.family(), part.text());
  }

  /** The likeliest first: the one beside English, then beside the most languages. */
  private List<PathPart> ranked(String path) {
    Comparator<PathPart> byEvidence =
        Comparator.<PathPart, Boolean>comparing(
                part ->
                    isRootBundles(part) || familyOf(part).stream().anyMatch(FileNames::isEnglish))
            .thenComparing(part -> familyOf(part).stream().filter(name -> !name.word()).count())
            .thenComparing(part -> familyOf(part).size());
    return languageParts.getOrDefault(path, Lists.of()).stream()
        .filter(part -> !part.isInFolder() || twinsOf(part).size() > 1 || !isRepeated(part))
        .sorted(byEvidence.reversed().thenComparing(PathPart::place))
        .collect(Collectors.toList());
  }

  /** Whether the path is enough, with no look at what the file holds. */
  private boolean isSure(PathPart part) {
    LanguageName name = nameOf(part);
    boolean hasSiblings =
        familyOf(part).size() > 1 && familyOf(part).stream().anyMatch(LanguageName::isUnmistakable);
    if (name.certainty() != Certainty.CERTAIN) {
      return name.certainty() == Certainty.LIKELY && (hasSiblings || hasRoot(part));
    }
    return switch (part.place()) {
      case FOLDER, WHOLE_NAME, END_OF_NAME -> true;
      // A bundle's outer folders are often a package: de/acme/Messages.
      case OUTER_FOLDER -> hasSiblings || !(name.word() || bundles.contains(part.path()));
      case ELSEWHERE -> hasSiblings || startsName(part);
    };
  }

  /**
   * {@code fr.shop}, or {@code fr_shop} beside {@code fr}. Alone, {@code en.default} is an
   * original.
   */
  private boolean startsName(PathPart part) {
    return part.start() == part.folder().length()
        && nameOf(part).isUnmistakable()
        && !isEnglish(nameOf(part))
        && (part.path().charAt(part.end()) == '.' || languageParts.containsKey(part.prefix()));
  }

  private boolean isFirm(PathPart part) {
    Set<LanguageName> family = familyOf(part);
    boolean loneFolder = part.isInFolder() && family.size() == 1 && !isEnglish(nameOf(part));
    return !loneFolder && (isRootBundles(part) || family.stream().anyMatch(name -> !name.word()));
  }

  /**
   * In {@code fr/shop_fr} the file's name gives the language, and the folder only repeats it. So
   * {@code fr/shop} beside it is not taken for its root file.
   */
  private boolean makesRoot(PathPart part) {
    return part.place() == Place.END_OF_NAME && isSure(part) && !isRepeated(part);
  }

  /** Whether a folder and the end of the file's name both name this part's language. */
  private boolean isRepeated(PathPart part) {
    return languageParts.getOrDefault(part.path(), Lists.of()).stream()
        .filter(
            other -> other.isInFolder() != part.isInFolder() && other.place() != Place.ELSEWHERE)
        .filter(
            other ->
                other.place() != Place.OUTER_FOLDER
                    && nameOf(other).certainty() == Certainty.CERTAIN)
        .anyMatch(other -> nameOf(other).language().code().equals(nameOf(part).language().code()));
  }

  private boolean hasRoot(PathPart part) {
    return part.place() == Place.END_OF_NAME
        && languageParts.containsKey(part.folder() + part.id());
  }

  /** Whether it is named as ResourceBundle names a translation. The root counts as English. */
  private boolean isRootBundles(PathPart part) {
    return hasRoot(part)
        && part.path().charAt(part.start() - 1) == '_'
        && bundles.contains(part.folder() + part.id());
  }

  /** The part's own language, and those that stand in its place in other paths. */
  private Set<LanguageName> familyOf(PathPart part) {
    Set<LanguageName> family =
        new HashSet<>(
            part.isInFolder()
                ? siblingFolders.getOrDefault(part.prefix(), Sets.of())
                : twinsOf(part));
    family.add(nameOf(part));
    return family;
  }

  private Set<LanguageName> twinsOf(PathPart part) {
    return siblings.getOrDefault(siblingKey(part), Sets.of());
  }

  /** {@code my_orders} is no sibling of {@code orders_en}. */
  private static String siblingKey(PathPart part) {
    return part.place() == Place.ELSEWHERE ? part.family() + "/" : part.family();
  }

  private static boolean isEnglish(LanguageName name) {
    return name.language().code().equals("en");
  }

  private static LanguageName nameOf(PathPart part) {
    return Objects.requireNonNull(part.name());
  }
}
