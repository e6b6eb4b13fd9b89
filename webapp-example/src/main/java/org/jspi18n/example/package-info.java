/** A party's guest list, as a small site that uses jsp-i18n. */
@NullMarked
package org.jspi18n.example;

import org.jspecify.annotations.NullMarked;
