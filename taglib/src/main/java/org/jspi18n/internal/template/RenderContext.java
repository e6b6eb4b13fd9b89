package org.jspi18n.internal.template;

import java.time.ZoneId;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.format.Formats;
import org.jspi18n.internal.format.Joints;

/** What a text needs from the scope that it is printed in. */
public interface RenderContext {
  /** The text of a term that another text refers to, or null if no dictionary has it. */
  @Nullable LocalizedTemplate reference(String term, LocalizedTemplate from, Arguments arguments);

  /** What to print for a term that no dictionary has. */
  LocalizedTemplate missing(String term);

  /** What a label prints for a term. */
  String print(@Nullable Object term, Arguments arguments, RenderOptions options);

  Joints joints(LocalizedTemplate text);

  Formats formats();

  /** The zone for dates, if neither the value nor the page has one. */
  ZoneId timeZone();

  PropertyReader properties();

  /** Whether a dictionary's words are accented, for the debug language en-XA. */
  boolean isPseudo();

  void warn(String message);
}
