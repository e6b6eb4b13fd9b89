package org.jspi18n.message;

import java.time.ZoneId;
import org.jspecify.annotations.Nullable;
import org.jspi18n.format.Formats;
import org.jspi18n.format.Joints;

/** What a text needs from the scope that it is printed in. */
public interface Surroundings {
  /** The text of another term, or null if no dictionary has it. */
  @Nullable Phrase find(String term, Arguments arguments);

  /** What to print for a term that no dictionary has. */
  Phrase missing(String term);

  Joints joints(Phrase phrase);

  Formats formats();

  /** The zone for dates, if neither the value nor the page has one. */
  ZoneId timeZone();

  PropertyReader properties();

  void warn(String message);
}
