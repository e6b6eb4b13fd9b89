/** A webapp's source folder: its settings, dictionaries and pages. */
@NullMarked
package org.jspi18n.tools.webapp;

import org.jspecify.annotations.NullMarked;
