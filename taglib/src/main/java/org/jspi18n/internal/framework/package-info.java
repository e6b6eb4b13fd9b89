/** Spring and Struts. A framework's class is loaded only if the framework is there. */
@NullMarked
package org.jspi18n.internal.framework;

import org.jspecify.annotations.NullMarked;
