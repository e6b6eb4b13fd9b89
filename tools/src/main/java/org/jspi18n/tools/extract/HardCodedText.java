package org.jspi18n.tools.extract;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspi18n.tools.extract.label.Terms;
import org.jspi18n.tools.rewrite.Rewrite;
import org.jspi18n.tools.text.Place;
import org.jspi18n.tools.webapp.Webapp;

/** A text that {@code extract} would replace with a label. */
public record HardCodedText(Place place, String text) {
  /** Those of an application, page by page. Nothing is changed, and no dictionary is read. */
  public static List<HardCodedText> in(Webapp webapp) throws IOException {
    Terms terms = new Terms(null, Set.of(), Map.of(), false, "");
    List<HardCodedText> found = new ArrayList<>();
    for (Changes changes :
        Extraction.of(
            webapp, webapp.pages().all(), terms, new Rewrite(webapp).directives().prefix())) {

      changes.texts().stream()
          .map(
              text ->
                  new HardCodedText(
                      webapp.placeOf(changes.page(), text.position()), text.wording()))
          .forEach(found::add);
    }
    return found.stream().distinct().toList();
  }
}
