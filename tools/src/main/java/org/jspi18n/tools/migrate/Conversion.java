package org.jspi18n.tools.migrate;

import java.util.List;
import java.util.Set;
import org.jspi18n.tools.text.Edits;
import org.jspi18n.tools.webapp.Framework;

/**
 * A message that becomes a label.
 *
 * @param texts the texts that it may print, as far as they are known
 * @param repairs those of them whose apostrophes the old tag lost
 * @param untried whether its text may be in a file that was not found
 */
record Conversion(
    Framework framework,
    Message message,
    Edits edits,
    List<Note> notes,
    List<Text> texts,
    Set<Text> repairs,
    boolean untried) {}
