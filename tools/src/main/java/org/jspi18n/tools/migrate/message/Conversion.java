package org.jspi18n.tools.migrate.message;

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
public record Conversion(
    Framework framework,
    OldMessage message,
    Edits edits,
    List<Note> notes,
    List<BundleText> texts,
    Set<BundleText> repairs,
    boolean untried) {}
