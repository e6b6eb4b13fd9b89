/**
 * A webapp as all commands see it: its settings, its frameworks' bundles, and each tag's bundle.
 */
@NullMarked
package org.jspi18n.tools.webapp;

import org.jspecify.annotations.NullMarked;
