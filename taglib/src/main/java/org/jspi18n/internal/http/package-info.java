/** What the servlet API makes awkward: wrappers, dispatches, sessions and the browser's locale. */
@NullMarked
package org.jspi18n.internal.http;

import org.jspecify.annotations.NullMarked;
