package org.jspi18n.tools.extract;

import org.apache.commons.lang3.StringUtils;
import org.jspi18n.tools.extract.label.Reason;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.webapp.Webapp;

/** Something for a person to look at. */
record Remark(Page page, int position, Reason reason, String text) {
  private static final int LONGEST_TEXT = 80;

  /** As a line of the report. */
  String describe(Webapp webapp) {
    String line = text.replaceAll("\\s+", " ").strip();
    String shortened = StringUtils.abbreviate(line, "…", LONGEST_TEXT);
    return webapp.placeOf(page, position) + ": " + reason.message + ": " + shortened;
  }
}
