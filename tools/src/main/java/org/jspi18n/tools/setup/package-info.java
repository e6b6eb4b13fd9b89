/** What an application needs before its labels work, as advice or as edits to its configuration. */
@NullMarked
package org.jspi18n.tools.setup;

import org.jspecify.annotations.NullMarked;
