package org.jspi18n.tools.maven;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;
import org.jspi18n.tools.translate.Translate;

/**
 * Has a language model draft the translations that are missing. Its key is read from I18N_API_KEY.
 */
@Mojo(name = "translate", threadSafe = true)
public final class TranslateMojo extends WebappMojo {
  /** The languages to translate into. */
  @Parameter(property = "i18n.lang", required = true)
  List<String> lang = new ArrayList<>();

  /** The base of a service that speaks OpenAI's chat completions. */
  @Parameter(property = "i18n.url", required = true)
  String url = "";

  /** The service's name for the model. */
  @Parameter(property = "i18n.model", required = true)
  String model = "";

  /** A text file with a glossary and the tone. */
  @Parameter(property = "i18n.instructions")
  @Nullable File instructions;

  /** How many seconds one answer may take. */
  @Parameter(property = "i18n.timeout")
  int timeout = Translate.DEFAULT_TIMEOUT_SECONDS;

  /** Sends the texts and saves the drafts. Without it nothing is sent or written. */
  @Parameter(property = "i18n.write")
  boolean write;

  @Override
  int run() throws IOException {
    return Goals.translate(this);
  }
}
