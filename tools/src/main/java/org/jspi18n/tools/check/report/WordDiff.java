package org.jspi18n.tools.check.report;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import com.github.difflib.patch.Chunk;
import java.util.List;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** An old and a new text as HTML, each with the words marked that the other lacks. */
record WordDiff(String old, String today) {
  /** In scripts without spaces, each character is compared. */
  private static final Pattern WORD =
      Pattern.compile("(?s)[\\p{L}\\p{M}\\p{N}&&[^\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}]]++|.");

  /** The search takes quadratic time where two texts share little. */
  private static final int MOST_WORDS = 2000;

  static WordDiff of(String old, String today) {
    List<String> before = wordsOf(old);
    List<String> after = wordsOf(today);
    List<AbstractDelta<String>> changes =
        before.size() + after.size() > MOST_WORDS
            ? List.of()
            : DiffUtils.diff(before, after).getDeltas();
    return new WordDiff(
        marked(before, changes, AbstractDelta::getSource, "del"),
        marked(after, changes, AbstractDelta::getTarget, "ins"));
  }

  private static List<String> wordsOf(String text) {
    return WORD.matcher(text).results().map(MatchResult::group).toList();
  }

  private static String marked(
      List<String> words,
      List<AbstractDelta<String>> changes,
      Function<AbstractDelta<String>, Chunk<String>> side,
      String tag) {
    StringBuilder html = new StringBuilder();
    int position = 0;
    for (Chunk<String> chunk :
        changes.stream().map(side).filter(each -> each.size() > 0).toList()) {
      html.append(htmlOf(words.subList(position, chunk.getPosition())));
      html.append("<" + tag + ">" + htmlOf(chunk.getLines()) + "</" + tag + ">");
      position = chunk.getPosition() + chunk.size();
    }
    html.append(htmlOf(words.subList(position, words.size())));
    return html.toString().replace("</" + tag + "> <" + tag + ">", " ");
  }

  private static String htmlOf(List<String> words) {
    return HtmlReport.escape(String.join("", words));
  }
}
