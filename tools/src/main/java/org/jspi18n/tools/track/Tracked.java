package org.jspi18n.tools.track;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspi18n.tools.translation.Coverage;
import org.jspi18n.tools.translation.SourceRecord;
import org.jspi18n.tools.translation.SourceRecord.Author;
import org.jspi18n.tools.translation.Standing;
import org.jspi18n.tools.translation.Translation;
import org.jspi18n.tools.translation.Wording;

/** A translation that belongs in the record, with today's source text. */
record Tracked(SourceRecord.Key key, Translation source, Translation translation) {
  /** Each once, though a region shows those of its parent too. */
  static List<Tracked> allIn(List<Coverage> coverage) {
    Map<SourceRecord.Key, Tracked> all = new LinkedHashMap<>();
    for (Coverage language : coverage) {
      for (Coverage.Item item : language.items()) {
        Translation translation = item.translation();
        if (translation != null && item.isTranslation()) {
          SourceRecord.Key key = SourceRecord.Key.of(item.source(), translation);
          all.putIfAbsent(key, new Tracked(key, item.source(), translation));
        }
      }
    }
    return List.copyOf(all.values());
  }

  Standing standingIn(SourceRecord record) {
    return record.standingOf(source, translation);
  }

  void putIn(SourceRecord record, Wording madeFrom, Author author) {
    record.put(key, Wording.of(translation), madeFrom, author);
  }
}
