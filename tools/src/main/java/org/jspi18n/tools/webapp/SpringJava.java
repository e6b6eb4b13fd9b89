package org.jspi18n.tools.webapp;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspi18n.tools.page.Expressions;
import org.jspi18n.tools.text.Folders;
import org.jspi18n.tools.text.Lines;
import org.jspi18n.tools.text.Place;

/** Finds the message source in Spring's Java configuration, where its values are plain. */
final class SpringJava {
  private static final String STRING = "\"(?:[^\"\\\\\\n]++|\\\\.)*+\"";
  private static final Pattern BEAN =
      Pattern.compile("@Bean\\b([^{;]*+(?:\\{\\s*\"[^}]*+}[^{;]*+)?)\\{");
  private static final Pattern NAMED =
      Pattern.compile("\"messageSource\"|MESSAGE_SOURCE_BEAN_NAME|\\smessageSource\\s*\\(");
  private static final Pattern NEW_SOURCE =
      Pattern.compile("\\bnew\\s+([\\w.]*Message(?:Source|s)\\w*)");
  private static final Pattern SETTER =
      Pattern.compile(
          "\\.\\s*(?:set|add)([A-Z])(\\w+)\\s*\\((?:\\s*new\\s+String\\s*\\[\\s*]\\s*\\{)?");
  private static final Pattern LITERAL =
      Pattern.compile("true|false|-?\\d+|(?:Standard)?Charsets\\.(\\w+)\\.\\w+\\(\\)");

  private SpringJava() {}

  static void read(Webapp webapp, Bundles bundles) throws IOException {
    for (Path file : Folders.files(webapp.project().sources(), ".java")) {
      String text = Folders.textOf(file);
      if (!text.contains("@Bean") || !text.contains("MessageSource")) {
        continue;
      }
      String code = Expressions.withoutComments(text, false);
      for (Matcher bean = BEAN.matcher(code); bean.find(); ) {
        int end = Expressions.find(code, bean.end(), "}");
        if (end > 0 && NAMED.matcher(bean.group(1)).find()) {
          add(
              code.substring(bean.end(), end),
              code,
              new Place(webapp.nameOf(file), new Lines(code).numberAt(bean.start())),
              bundles);
        }
      }
    }
  }

  private static void add(String method, String code, Place place, Bundles bundles) {
    Matcher created = NEW_SOURCE.matcher(method);
    MessageSourceConfig source =
        new MessageSourceConfig(created.find() ? created.group(1) : "", place);
    for (Matcher setter = SETTER.matcher(method); setter.find(); ) {
      String property = setter.group(1).toLowerCase(Locale.ROOT) + setter.group(2);
      source.set(
          property,
          Expressions.items(method, setter.end()).stream()
              .map(argument -> valueOf(argument, code))
              .toList());
      if (property.matches("parentMessageSource|commonMessages")) {
        bundles.addUnknown(Framework.SPRING, place, "code sets " + property);
      }
    }
    source.addTo(bundles);
  }

  /** A literal, or a constant of the same file. Anything else is written as a placeholder. */
  private static String valueOf(String argument, String code) {
    Matcher literal = LITERAL.matcher(argument);
    if (literal.matches()) {
      return literal.group(1) == null ? argument : literal.group(1).replace('_', '-');
    }
    Matcher constant =
        Pattern.compile(
                "final\\s+String\\s+" + Pattern.quote(argument) + "\\s*=\\s*(" + STRING + ")\\s*;")
            .matcher(code);
    String string = Expressions.string(constant.find() ? constant.group(1) : argument);
    return string != null ? string : "${" + argument.replaceAll("[,\\s]+", "") + "}";
  }
}
