package org.jspi18n.internal.template;

import java.util.List;
import java.util.stream.Collectors;
import org.jspi18n.internal.html.Html;

/**
 * The body of a param: the page's own markup, which is not escaped.
 *
 * @param pieces what stands before, between and after the places for a tag's content
 */
public record ParamBody(List<Html> pieces) {
  @Override
  public String toString() {
    return pieces.stream().map(Html::source).collect(Collectors.joining());
  }
}
