package org.jspi18n.message;

import java.util.List;
import java.util.stream.Collectors;
import org.jspi18n.output.Html;

/**
 * The body of a param: the page's own markup, which is not escaped.
 *
 * @param pieces what stands before, between and after the places for a tag's content
 */
public record Fragment(List<Html> pieces) {
  @Override
  public String toString() {
    return pieces.stream().map(Html::source).collect(Collectors.joining());
  }
}
