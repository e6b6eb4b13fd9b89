package org.jspi18n.tools.maven;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * Records which source text each translation was made from, so that {@code check} can tell when it
 * is outdated.
 */
@Mojo(name = "track", threadSafe = true)
public final class TrackMojo extends WebappMojo {
  /** Writes the record. Without it nothing is written. */
  @Parameter(property = "i18n.write")
  boolean write;

  /**
   * Says that the translations of these terms are right as they are, be they outdated or drafts:
   * {@code cart.title,mail.*}.
   */
  @Parameter(property = "i18n.accept")
  @Nullable String accept;

  /** Limits {@code accept} to these languages. */
  @Parameter(property = "i18n.lang")
  List<String> lang = new ArrayList<>();

  @Override
  int run() throws IOException {
    return Goals.track(this);
  }
}
