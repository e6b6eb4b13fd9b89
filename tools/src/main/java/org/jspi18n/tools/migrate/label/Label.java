package org.jspi18n.tools.migrate.label;

import java.util.List;
import org.jspi18n.tools.migrate.message.OldMessage;
import org.jspi18n.tools.migrate.message.Value;

/**
 * The label that is to stand for a message.
 *
 * @param source how the page is to name its dictionary
 * @param files how a trial finds the same text in the files
 * @param inAttributes whether the params that were child tags become attributes
 * @param defaultBody its default text, as the page is to spell it; or empty
 */
record Label(
    OldMessage message,
    Source source,
    Source files,
    Output output,
    List<Param> params,
    boolean inAttributes,
    String defaultBody) {
  /**
   * How the label is kept to the old tag's bundles.
   *
   * @param qualifier an id and a colon, to put before the key; or empty
   * @param scope the ids of a scope to put around the label; or empty
   */
  record Source(String qualifier, String scope) {
    static final Source ANY = new Source("", "");
  }

  Value term() {
    return message.key().prefixed(source.qualifier(), message.page());
  }

  /**
   * Its {@code markup} and {@code escape}. With {@code markup="text"} a text is escaped like the
   * values, so that {@code escape="none"} or {@code "js"} gives back every character of both.
   */
  record Output(boolean textMarkup, String escape) {
    static final Output HTML = new Output(false, "");

    boolean isHtml() {
      return equals(HTML);
    }
  }
}
