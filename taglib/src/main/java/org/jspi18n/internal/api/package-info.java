/** The way from the web packages to what {@code org.jspi18n} does not make public. */
@NullMarked
package org.jspi18n.internal.api;

import org.jspecify.annotations.NullMarked;
