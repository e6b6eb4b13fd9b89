package org.jspi18n.tools.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspi18n.tools.track.Track;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "track",
    description =
        "Records which source text each translation was made from, so that check can tell when it is outdated.",
    sortOptions = false)
final class TrackCommand implements Callable<Integer> {
  @Option(names = "--write", description = "Writes the record. Without it nothing is written.")
  boolean write;

  @Option(
      names = "--accept",
      paramLabel = "TERMS",
      description =
          "Says that the translations of these terms are right as they are, be they outdated or drafts: cart.title,mail.*")
  List<String> accept = new ArrayList<>();

  @Option(
      names = "--lang",
      paramLabel = "TAGS",
      split = ",",
      description = "Limits --accept to these languages.")
  List<String> languages = new ArrayList<>();

  @Mixin ProjectOptions options = new ProjectOptions();

  @Override
  public Integer call() throws IOException {
    new Track(accept, languages).run(options.project(List.of()), write, options::print);
    return 0;
  }
}
