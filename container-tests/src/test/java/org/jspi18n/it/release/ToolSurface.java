package org.jspi18n.it.release;

import org.jspi18n.tools.cli.Main;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The Maven goals and the command line. */
final class ToolSurface {
  private ToolSurface() {}

  static Surface goals() {
    Surface surface = new Surface();
    Xml plugin = Xml.ofResource("/META-INF/maven/plugin.xml");
    surface.offers("plugin", "name " + plugin.text("concat(groupId, ':', artifactId)"));
    surface.offers("plugin", "prefix " + plugin.text("goalPrefix"));
    for (Xml mojo : plugin.all("mojos/mojo")) {
      String subject = "goal " + mojo.text("goal");
      surface.offers(subject, "use");
      mojo.all("phase").forEach(phase -> surface.offers(subject, "phase " + phase.text(".")));
      for (Xml parameter : mojo.all("parameters/parameter[editable='true']")) {
        describe(subject, mojo, parameter, surface);
      }
    }
    return surface;
  }

  private static void describe(String subject, Xml mojo, Xml parameter, Surface surface) {
    String name = "parameter " + parameter.text("name");
    String configuration = "configuration/" + parameter.text("name");
    String property = mojo.text(configuration);
    String defaultValue = mojo.text(configuration + "/@default-value");
    surface.offers(subject, name + " of " + parameter.text("type"));
    if (!property.isEmpty()) {
      surface.offers(subject, name + " as " + property);
    }
    if (!defaultValue.isEmpty()) {
      surface.offers(subject, name + " by default " + defaultValue);
    } else if (parameter.is("required")) {
      surface.demands(subject, name);
    }
  }

  static Surface commands() {
    Surface surface = new Surface();
    CommandLine main = new CommandLine(Main.class);
    describe("the jar", main.getCommandSpec(), surface);
    main.getSubcommands()
        .forEach((name, command) -> describe("command " + name, command.getCommandSpec(), surface));
    return surface;
  }

  private static void describe(String subject, CommandSpec command, Surface surface) {
    for (OptionSpec option : command.options()) {
      for (String name : option.names()) {
        describe(subject, "option " + name, option, surface);
      }
    }
    for (PositionalParamSpec parameter : command.positionalParameters()) {
      describe(subject, "argument " + parameter.index().min(), parameter, surface);
    }
  }

  private static void describe(String subject, String name, ArgSpec argument, Surface surface) {
    surface.offers(subject, name + (argument.arity().max() == 0 ? " alone" : " with a value"));
    if (argument.isOption() && argument.isMultiValue()) {
      surface.offers(subject, name + " repeated");
    }
    if (!argument.splitRegex().isEmpty()) {
      surface.offers(subject, name + " with several values in one");
    }
    if (argument.completionCandidates() != null) {
      argument.completionCandidates().forEach(value -> surface.offers(subject, name + " " + value));
    }
    if (argument.required()) {
      surface.demands(subject, name);
    }
  }
}
