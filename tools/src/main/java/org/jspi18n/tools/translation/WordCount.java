package org.jspi18n.tools.translation;

import com.ibm.icu.text.BreakIterator;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jspi18n.internal.inspect.Text;

/**
 * Counts words as Unicode tells them apart, which is by a dictionary in Chinese, Japanese and Thai.
 */
public final class WordCount {
  private WordCount() {}

  /** Those of all its forms. Placeholders and tags are no words. */
  public static int of(Translation translation) {
    return translation.texts().stream().mapToInt(text -> of(wordsOf(text))).sum();
  }

  /** Those of a text that has no syntax. */
  public static int of(String plain) {
    BreakIterator words = BreakIterator.getWordInstance(Locale.ROOT);
    words.setText(plain);
    int count = 0;
    while (words.next() != BreakIterator.DONE) {
      count += words.getRuleStatus() == BreakIterator.WORD_NONE ? 0 : 1;
    }
    return count;
  }

  /** A text as people read it, less its placeholders and tags. */
  static String wordsOf(Text text) {
    if (!TextFacts.mayHaveSyntax(text) && text.source().indexOf('&') < 0) {
      return text.source();
    }
    String html =
        text.pieces().stream()
            .filter(piece -> piece.kind() == Text.Kind.WORDS)
            .map(Text.Piece::name)
            .collect(Collectors.joining(" "));
    return Jsoup.parseBodyFragment(html).text();
  }
}
