package org.jspi18n.tools.check;

import org.jspi18n.tools.webapp.Webapp;

/** What the rules look at. */
record Subject(Webapp webapp, Translations translations, Usage usage) {}
