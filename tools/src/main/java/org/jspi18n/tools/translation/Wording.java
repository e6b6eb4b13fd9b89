package org.jspi18n.tools.translation;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.text.Normalizer;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.text.StringEscapeUtils;
import org.jspi18n.internal.inspect.Text;

/**
 * What a term says in one language: its texts as the library reads them, so that a file's escapes
 * and layout do not count.
 *
 * @param forms by plural key, as {@link Translation#forms}; a form has several texts if it is a
 *     list
 */
public record Wording(Map<String, List<String>> forms) {
  private static final int FINGERPRINT_BYTES = 6;

  /** A placeholder's name, a number with its sign and separators, or a sign that has a meaning. */
  private static final Pattern MEANINGFUL =
      Pattern.compile(
          "(\\{\\s*+[\\w.]++)|(?<![\\p{L}\\d])-(?=\\d)|(?<=\\d)\\p{P}(?=\\d)|[%#&@{}]|[^\\p{P}\\p{Z}\\p{Cf}\\s]++");

  public static Wording of(Translation translation) {
    return of(translation.forms(), texts -> texts.stream().map(Text::source).toList());
  }

  /** From one text for each plural key. A text that is no plural has the empty key. */
  public static Wording of(Map<String, String> textsByForm) {
    return of(textsByForm, List::of);
  }

  private static <T> Wording of(Map<String, T> forms, Function<T, List<String>> texts) {
    Map<String, List<String>> converted = new LinkedHashMap<>(2);
    forms.forEach((form, value) -> converted.put(form, texts.apply(value)));
    return new Wording(converted);
  }

  /** Tells it from another wording of the same term. Records hold it, so it must never change. */
  public String fingerprint() {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      new TreeMap<>(forms)
          .forEach(
              (form, texts) ->
                  texts.forEach(
                      text -> digest.update((form + '\0' + text + '\0').getBytes(UTF_8))));
      return HexFormat.of().formatHex(digest.digest(), 0, FINGERPRINT_BYTES);
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  /** Whether the two differ at most in case, spacing and punctuation. */
  public boolean saysTheSameAs(Wording other) {
    return equals(other) || map(Wording::essenceOf).equals(other.map(Wording::essenceOf));
  }

  /** The same forms, with each text changed. */
  public Wording map(UnaryOperator<String> change) {
    return of(forms, texts -> texts.stream().map(change).toList());
  }

  /** A text without its case, spacing and punctuation. */
  public static String essenceOf(String text) {
    return MEANINGFUL
        .matcher(Normalizer.normalize(StringEscapeUtils.unescapeHtml4(text), Normalizer.Form.NFC))
        .results()
        .map(
            part ->
                part.group(1) == null
                    ? part.group().toUpperCase(Locale.ROOT)
                    : part.group().replaceAll("\\s", ""))
        .collect(Collectors.joining());
  }

  /** For a message: the text, or {@code one: ... | other: ...}. */
  public String describe() {
    return forms.entrySet().stream()
        .map(
            form ->
                (form.getKey().isEmpty() ? "" : form.getKey() + ": ")
                    + String.join(" | ", form.getValue()))
        .collect(Collectors.joining(" | "));
  }
}
