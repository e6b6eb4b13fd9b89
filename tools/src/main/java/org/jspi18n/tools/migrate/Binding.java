package org.jspi18n.tools.migrate;

import org.jspecify.annotations.Nullable;
import org.jspi18n.tools.page.Tag;

/**
 * The bundle that a fmt:message reads.
 *
 * @param baseName null if the application has one bundle and names it only in code
 * @param prefix what fmt:bundle puts before the key
 * @param source the fmt:bundle or fmt:setBundle of the same file that names it, if one does
 */
record Binding(@Nullable String baseName, String prefix, @Nullable Tag source) {}
