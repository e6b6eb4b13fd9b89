package org.jspi18n.tools.extract.label;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspi18n.tools.extract.html.Printout;
import org.jspi18n.tools.extract.html.Role;
import org.jspi18n.tools.extract.html.TextContext;
import org.jspi18n.tools.extract.html.Token;
import org.jspi18n.tools.extract.sentence.Sentence;

/** A sentence as a translator sees it: words with named variables. */
final class Phrase {
  private static final Pattern BARE_TAG = Pattern.compile("<\\w++\\s*+/?>");
  private static final Pattern WHITE_SPACE = Pattern.compile("\\s++");
  private static final Pattern ABSORBS_SPACE = Pattern.compile(" |<br\\d*/>");
  private static final Pattern PLACEHOLDER = Pattern.compile("\\$?\\{");

  private final Printout printout;
  private final TextContext place;
  private final Map<Token, Variable> variables = new LinkedHashMap<>();

  /** One param serves for every {@code <br>} or {@code <b>} of a sentence. */
  private final Map<String, Variable> bareTags = new HashMap<>();

  private final List<Token> choices = new ArrayList<>();
  private final List<List<Part>> cases = new ArrayList<>();

  /**
   * Something of the page that the text names.
   *
   * @param name empty for what prints nothing, and only has to run
   */
  record Variable(String name, Token token) {}

  /** Words as they are read, or a placeholder as it is typed. */
  private record Part(String text, boolean placeholder) {
    /** An element's tag may stand inside a word, as it does around an access key. */
    String words() {
      if (!placeholder) {
        return text;
      }
      return text.startsWith("$") || text.endsWith("/>") ? " " : "";
    }
  }

  Phrase(Printout printout, Sentence sentence, TextContext place) throws LeftException {
    this.printout = printout;
    this.place = place;
    name(sentence.tokens(), new VariableNames(printout, sentence));
    for (int i = 0; i < Math.max(1, tests().size()); i++) {
      List<Part> parts = new ArrayList<>();
      spell(sentence.tokens(), i, parts);
      cases.add(parts);
    }
  }

  private void name(List<Token> tokens, VariableNames names) throws LeftException {
    for (Token token : tokens) {
      if (token.is(Role.CHOICE)) {
        // Its test moves to the label's term, which is worked out first.
        if (!choices.isEmpty() || variables.keySet().stream().anyMatch(this::runsCode)) {
          throw new LeftException(Reason.CUT);
        }
        choices.add(token);
      } else if (!token.is(Role.WORD, Role.SPACE)) {
        Token own = token.is(Role.ELEMENT) ? token.children().get(0) : token;
        String typed = printout.text(own.start(), own.end());
        Supplier<Variable> named =
            () -> new Variable(token.is(Role.SILENT) ? "" : names.nameOf(token), token);
        variables.put(
            token,
            BARE_TAG.matcher(typed).matches()
                ? bareTags.computeIfAbsent(token.role() + typed, absent -> named.get())
                : named.get());
        name(token.is(Role.ELEMENT) ? token.content() : List.of(), names);
      }
    }
  }

  /** Whether a variable has a construct of its own, apart from its content. */
  boolean runsCode(Token token) {
    Token own = token.is(Role.ELEMENT) ? token.children().get(0) : token;
    return !printout.constructs(own.start(), own.end()).isEmpty();
  }

  private void spell(List<Token> tokens, int chosen, List<Part> parts) throws LeftException {
    for (Token token : tokens) {
      Variable variable = variables.get(token);
      String name = variable == null ? "" : variable.name();
      switch (token.role()) {
        case WORD -> parts.add(new Part(token.text(), false));
        case SPACE -> space(token.text(), parts);
        case SILENT -> {}
        case CHOICE -> spell(token.children().get(chosen).children(), chosen, parts);
        case VALUE -> {
          if (last(parts).endsWith("\\")) {
            throw new LeftException(Reason.BACKSLASH);
          }
          parts.add(new Part("${" + name + "}", true));
        }
        case ELEMENT -> {
          boolean spaced = last(parts).equals(" ");
          parts.add(new Part("<" + name + ">", true));
          List<Token> content = token.content();
          spell(
              content.subList(spaced && isBlank(content.get(0)) ? 1 : 0, content.size()),
              chosen,
              parts);
          parts.add(new Part("</" + name + ">", true));
        }
        default -> parts.add(new Part("<" + name + "/>", true));
      }
    }
  }

  private static boolean isBlank(Token token) {
    return token.is(Role.SPACE) && token.text().isBlank();
  }

  /** Between tags, a browser shows any white space as one space. */
  private void space(String typed, List<Part> parts) {
    String space = place == TextContext.TEXT ? WHITE_SPACE.matcher(typed).replaceAll(" ") : typed;
    boolean closing =
        parts.size() > 1
            && last(parts).startsWith("</")
            && parts.get(parts.size() - 1).placeholder();
    if (closing && space.equals(" ") && parts.get(parts.size() - 2).text().equals(" ")) {
      parts.remove(parts.size() - 2);
    }
    if (place != TextContext.TEXT
        || !space.equals(" ")
        || !ABSORBS_SPACE.matcher(last(parts)).matches()) {
      parts.add(new Part(space, false));
    }
  }

  private static String last(List<Part> parts) {
    return parts.isEmpty() ? "" : parts.get(parts.size() - 1).text();
  }

  /** In the order in which the page runs them. */
  List<Variable> variables() {
    return variables.values().stream().distinct().toList();
  }

  /**
   * The EL that chooses each case but the last, whose test is empty. None if there is no choice.
   */
  List<String> tests() {
    return choices.stream().flatMap(choice -> choice.children().stream()).map(Token::text).toList();
  }

  int cases() {
    return cases.size();
  }

  /** The words of a case, without its variables. */
  String words(int chosen) {
    return cases.get(chosen).stream().map(Part::words).collect(Collectors.joining());
  }

  /** Whether some case has a space at its start, or at its end, that its text leaves out. */
  boolean hasSpaceAt(boolean start) {
    return cases.stream()
        .anyMatch(
            parts -> !parts.isEmpty() && parts.get(start ? 0 : parts.size() - 1).text().isBlank());
  }

  /** The text of a case, for a dictionary of plain text or of HTML. */
  String text(int chosen, boolean html) {
    StringBuilder text = new StringBuilder();
    for (Part part : cases.get(chosen)) {
      if (part.placeholder()) {
        text.append(part.text());
      } else {
        text.append(
            html ? asHtml(part.text()) : PLACEHOLDER.matcher(part.text()).replaceAll("\\\\$0"));
      }
    }
    return text.toString().strip();
  }

  private static String asHtml(String words) {
    return words
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("{", "&#123;");
  }
}
