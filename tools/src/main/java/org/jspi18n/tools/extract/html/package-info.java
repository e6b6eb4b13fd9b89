/** What a page prints, read as a browser would read it. */
@NullMarked
package org.jspi18n.tools.extract.html;

import org.jspecify.annotations.NullMarked;
