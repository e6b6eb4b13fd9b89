package org.jspi18n.tools.migrate.message;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.location.Resource;
import org.jspi18n.tools.project.Setting;
import org.jspi18n.tools.webapp.Bundle;
import org.jspi18n.tools.webapp.Webapp;

/**
 * A bundle's files, read as the old tags read them. This library takes no part, so that a trial
 * compares two independent readings. A language is a file's suffix, and empty for the root file.
 */
public final class BundleTexts {
  private static final Pattern SUFFIX =
      Pattern.compile("(?:_([a-z]{2,3}(?:_\\w+)?))?\\.properties");

  /** The suffix of translatewiki.net's notes for translators, which no visitor asks for. */
  private static final String NOTES = "qqq";

  private final boolean known;
  private final Map<String, Map<String, BundleText>> byLanguage = new TreeMap<>();
  private final NavigableSet<String> keys = new TreeSet<>();

  /** The charset is null for ResourceBundle's choice: UTF-8, unless a file is not valid in that. */
  BundleTexts(Webapp webapp, Bundle bundle, @Nullable Charset charset) {
    List<Resource> files = webapp.filesOf(bundle.baseName());
    this.known =
        bundle.found()
            && files.stream().allMatch(file -> file.relativePath().endsWith(".properties"));
    String stem =
        bundle.id().equals(bundle.baseName())
            ? bundle.id().replaceFirst(".*[./]", "")
            : bundle.id();
    for (Resource file : known ? files : List.<Resource>of()) {
      Matcher suffix = SUFFIX.matcher(file.relativePath().substring(stem.length()));
      if (!suffix.matches() || NOTES.equals(suffix.group(1))) {
        continue;
      }
      String language = Objects.requireNonNullElse(suffix.group(1), "");
      try (InputStream in = file.open()) {
        Map<String, BundleText> texts = new HashMap<>();
        Setting.inProperties(webapp.nameOf(file), decode(in.readAllBytes(), charset))
            .forEach(
                (key, text) -> texts.put(key, new BundleText(bundle, text.value(), text.place())));
        byLanguage.putIfAbsent(language, texts);
      } catch (IOException unreadable) {
        throw new IllegalArgumentException(
            "a bundle cannot be read: " + unreadable.getMessage(), unreadable);
      }
    }
    byLanguage.values().forEach(texts -> keys.addAll(texts.keySet()));
  }

  private static String decode(byte[] bytes, @Nullable Charset charset) {
    String text = new String(bytes, charset == null ? StandardCharsets.UTF_8 : charset);
    boolean valid = charset != null || Arrays.equals(text.getBytes(StandardCharsets.UTF_8), bytes);
    return valid ? text : new String(bytes, StandardCharsets.ISO_8859_1);
  }

  /** False if it was not found, or is written in classes or XML. */
  public boolean areKnown() {
    return known;
  }

  public Set<String> languages() {
    return byLanguage.keySet();
  }

  /** Whether it has no root file, and an English one to stand in. */
  public boolean leansOnEnglish() {
    return !byLanguage.containsKey("") && byLanguage.containsKey("en");
  }

  /** The text in this language, or else in its parents; or null. */
  public @Nullable BundleText find(String key, String language) {
    BundleText text = byLanguage.getOrDefault(language, Map.of()).get(key);
    return text != null || language.isEmpty()
        ? text
        : find(key, language.substring(0, Math.max(0, language.lastIndexOf('_'))));
  }

  public boolean rootDiffersFromEnglish(Value key) {
    String literal = Objects.requireNonNullElse(key.literal(), "");
    BundleText root = find(literal, "");
    BundleText english = find(literal, "en");
    return root != null && english != null && !root.source().equals(english.source());
  }

  public boolean mayHave(Value key) {
    return !known || keysLike(key).findAny().isPresent();
  }

  /** Its keys that a literal or computed key may be. */
  public Stream<String> keysLike(Value key) {
    String literal = key.literal();
    if (literal != null) {
      return Stream.of(literal).filter(keys::contains);
    }
    List<String> parts = key.literalParts();
    return keys.subSet(parts.get(0), parts.get(0) + Character.MAX_VALUE).stream()
        .filter(
            Pattern.compile(parts.stream().map(Pattern::quote).collect(Collectors.joining(".*")))
                .asMatchPredicate());
  }
}
