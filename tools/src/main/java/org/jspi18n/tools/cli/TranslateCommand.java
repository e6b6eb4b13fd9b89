package org.jspi18n.tools.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.jspi18n.tools.translate.ChatService;
import org.jspi18n.tools.translate.Translate;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "translate",
    description =
        "Has a language model draft the translations that are missing. Its key is read from I18N_API_KEY.",
    sortOptions = false)
final class TranslateCommand implements Callable<Integer> {
  @Option(
      names = "--lang",
      paramLabel = "TAGS",
      split = ",",
      required = true,
      description = "The languages to translate into.")
  List<String> languages = new ArrayList<>();

  @Option(
      names = "--url",
      paramLabel = "URL",
      required = true,
      description =
          "The base of a service that speaks OpenAI's chat completions: http://localhost:11434/v1.")
  String url = "";

  @Option(
      names = "--model",
      paramLabel = "NAME",
      required = true,
      description = "The service's name for the model.")
  String model = "";

  @Option(
      names = "--instructions",
      paramLabel = "FILE",
      description = "A text file with a glossary and the tone.")
  @Nullable Path instructions;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "How long one answer may take. The default is ${DEFAULT-VALUE}.")
  int timeout = Translate.DEFAULT_TIMEOUT_SECONDS;

  @Option(
      names = "--write",
      description = "Sends the texts and saves the drafts. Without it nothing is sent or written.")
  boolean write;

  @Mixin ProjectOptions options = new ProjectOptions();

  @Override
  public Integer call() throws IOException {
    ChatService service =
        new ChatService(
            url, model, System.getenv(Translate.KEY_VARIABLE), Duration.ofSeconds(timeout));
    return new Translate(languages, service, instructions)
                .run(options.project(List.of()), write, options::print)
            > 0
        ? 1
        : 0;
  }
}
