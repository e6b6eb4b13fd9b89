/** Changes dictionary files, each in its own syntax and style, and proves each change. */
@NullMarked
package org.jspi18n.tools.dictionary;

import org.jspecify.annotations.NullMarked;
