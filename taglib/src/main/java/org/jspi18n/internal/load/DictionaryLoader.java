package org.jspi18n.internal.load;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.load.syntax.Problem;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.location.NamedLocation;
import org.jspi18n.internal.support.Lists;

/** Reads every dictionary file of some locations, and merges them. */
public final class DictionaryLoader {
  private DictionaryLoader() {}

  /** Reads the locations, of which a later one overrides an earlier one. */
  public static LoadResult read(List<NamedLocation> locations, @Nullable Language defaultLanguage) {
    return read(locations, defaultLanguage, false);
  }

  /** The same for one location, with each file's {@link DictionaryFile.Source}. */
  public static LoadResult readWithSource(
      NamedLocation location, @Nullable Language defaultLanguage) {
    return read(Lists.of(location), defaultLanguage, true);
  }

  private static LoadResult read(
      List<NamedLocation> locations, @Nullable Language defaultLanguage, boolean withSource) {
    List<DictionaryFile> files = new ArrayList<>();
    List<Problem> errors = new ArrayList<>();
    List<Problem> warnings = new ArrayList<>();
    Consumer<Problem> problems = problem -> (problem.isError() ? errors : warnings).add(problem);
    for (int i = 0; i < locations.size(); i++) {
      NamedLocation location = locations.get(i);
      try {
        files.addAll(new LocationReader(location, i, defaultLanguage, withSource, problems).read());
      } catch (IOException missing) {
        errors.add(
            new Problem(
                Problem.Kind.BAD_LOCATION,
                location.setting(),
                0,
                0,
                String.valueOf(missing.getMessage())));
      }
    }
    return new LoadResult(Merger.merge(files, problems), files, errors, warnings);
  }
}
