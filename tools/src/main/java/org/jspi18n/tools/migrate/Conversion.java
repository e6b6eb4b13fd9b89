package org.jspi18n.tools.migrate;

import java.util.List;
import org.jspi18n.tools.page.Tag;
import org.jspi18n.tools.rewrite.Edits;

/**
 * A fmt:message that can be converted, with the edits that do it and what they should be noted for.
 */
record Conversion(Tag message, Binding binding, Edits edits, List<Note> notes) {}
