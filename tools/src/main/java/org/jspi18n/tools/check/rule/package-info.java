/** The rules, each of which looks for one kind of fault. */
@NullMarked
package org.jspi18n.tools.check.rule;

import org.jspecify.annotations.NullMarked;
