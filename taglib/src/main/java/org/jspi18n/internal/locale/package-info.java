/** Language tags, their CLDR parents, and matching a visitor's wishes to a site's. */
@NullMarked
package org.jspi18n.internal.locale;

import org.jspecify.annotations.NullMarked;
