package org.jspi18n.tools.extract.listing;

import org.jspecify.annotations.Nullable;
import org.jspi18n.tools.extract.code.CodeMessage;
import org.jspi18n.tools.extract.code.Prose;
import org.jspi18n.tools.extract.label.Reason;

/**
 * Something in a file for a person to look at.
 *
 * @param message what code has there, if it is in code
 */
public record Remark(
    int position, Area area, Reason reason, String text, @Nullable CodeMessage message) {
  public Remark(int position, Area area, Reason reason, String text) {
    this(position, area, reason, text, null);
  }

  static Remark of(CodeMessage message, Area area, Reason reason) {
    Reason own =
        switch (message.kind()) {
          case EXCEPTION -> Reason.EXCEPTION;
          case DIALOG ->
              area == Area.SCRIPTS && !message.values().isEmpty()
                  ? Reason.JOINED_IN_SCRIPT
                  : reason;
          default -> reason;
        };
    return new Remark(
        message.position(), area, own, message.text().replace(Prose.VALUE, '…'), message);
  }
}
