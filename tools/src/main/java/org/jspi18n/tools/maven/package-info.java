/** The Maven goals. */
@NullMarked
package org.jspi18n.tools.maven;

import org.jspecify.annotations.NullMarked;
