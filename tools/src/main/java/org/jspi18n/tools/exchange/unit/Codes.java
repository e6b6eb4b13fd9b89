package org.jspi18n.tools.exchange.unit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.inspect.Text;

/**
 * Finds what in a sentence is not words. It errs on the safe side: every brace is part of a code,
 * since some framework may read it even where labels do not.
 *
 * @param isParam whether a label may replace an element of this name
 * @param hasParts whether a page cuts the text at its bars
 * @param hasBranches whether plurals and selects stand in it as they are typed
 */
public record Codes(Text like, Predicate<String> isParam, boolean hasParts, boolean hasBranches) {
  /** What a piece is. */
  public enum Kind {
    WORDS,
    /** A placeholder, which a translation may repeat. */
    VALUE,
    OPENING,
    CLOSING,
    /** A tag with no partner. */
    LONE,
    /** What a translation may drop but not add: a bare URL, or a sign that could start a tag. */
    DISPENSABLE,
    /** A character reference, which a translation may add or drop. */
    CHARACTER
  }

  /**
   * A piece of a sentence.
   *
   * @param identity what a translation must keep of it: not a date's pattern, nor an {@code alt}
   * @param id from 1, and the same for both of a pair; 0 for words
   */
  public record Code(Kind kind, String text, String identity, int id) {
    boolean isTag() {
      return kind == Kind.OPENING || kind == Kind.CLOSING || kind == Kind.LONE;
    }

    Code as(Kind otherKind, int otherId) {
      return new Code(otherKind, text, identity, otherId);
    }
  }

  /** No tag, call or assignment can be spelt with these. */
  private static final String HARMLESS = "[^{}<>\"&()@=\\[\\]\\\\]*+";

  /** What a code can start with. Trying the patterns only there is several times as fast. */
  private static final String STARTS = "{}<$%&'[]|\\h";

  static final String CHARACTER_REFERENCE = "&#?+\\w{1,32}+;";

  private static final String BRACES = "(?:\\{\\{[^{}]*+}}|\\{[^{}]*+}|[{}])";
  private static final String SHARED =
      "|(?<character>"
          + CHARACTER_REFERENCE
          + ")|(?<link>https?://[\\w./?=&%#~+:@;-]*[\\w/])|(?<target>]\\([^()\\s]*+\\)?)|[<|]";

  /** In a bundle, ${0} is a price and %{0} a Turkish percentage, but %{name} is Struts' OGNL. */
  private static final Pattern IN_BUNDLE =
      Pattern.compile("(?<value>'[{}]'|(?:\\\\?[$%](?=\\{\\D))?" + BRACES + ")" + SHARED);

  private static final Pattern IN_DICTIONARY =
      Pattern.compile(
          "(?<value>'[{}]'|\\$t\\((?:[^()]|\\([^()]*+\\)){0,999}+\\)|\\[\\$\\d++]|(?:\\\\?\\$?(?=\\{[^{]))?"
              + BRACES
              + ")"
              + SHARED);
  private static final Pattern AMONG_BRANCHES =
      Pattern.compile("(?<value>[$%]\\{(?!\\d)[^{}]*+}?)" + SHARED);

  private static final Pattern WITH_DEFAULT = Pattern.compile("(\\$\\{[^{}|]++\\|)([^{}<>\"&]*+)}");
  private static final Pattern WITH_STYLE =
      Pattern.compile(
          "(\\$?\\{++[\\w\\s.]++,\\s*+(?:number|datetime|date|time)\\s*+)(?:,%1$s|\\(%1$s\\)\\s*+(?=}}))(}++)"
              .replace("%1$s", HARMLESS));
  private static final Pattern PARAM = Pattern.compile("<(/?)([\\p{L}\\d_][\\p{L}\\d_-]*+) ?/?>");

  /** Stands for a code that a file gives only by its id, with a slash if it closes a pair. */
  private static final Pattern REFERENCE = Pattern.compile("\ufdd0(/?)([^\ufdd0\ufdd1]*+)\ufdd1");

  /** What a file's reader puts in a text for a code of which it has only the id. */
  public static String referenceTo(String id, boolean closing) {
    return "\ufdd0" + (closing ? "/" : "") + id + "\ufdd1";
  }

  /** A returned text with the source's codes in place of such references. An unknown one stays. */
  public String resolve(String text, String source) {
    return REFERENCE
        .matcher(text)
        .replaceAll(
            reference ->
                Matcher.quoteReplacement(
                    in(source).stream()
                        .filter(code -> String.valueOf(code.id()).equals(reference.group(2)))
                        .filter(code -> code.kind() != Kind.WORDS)
                        .filter(
                            code -> (code.kind() == Kind.CLOSING) != reference.group(1).isEmpty())
                        .map(Code::text)
                        .findFirst()
                        .orElse(reference.group())));
  }

  /** The pieces of a sentence, which together spell it. */
  public List<Code> in(String text) {
    Pattern signs = hasBranches ? AMONG_BRANCHES : like.isInBundle() ? IN_BUNDLE : IN_DICTIONARY;
    List<Code> pieces = new ArrayList<>();
    int done = 0;
    Matcher sign = signs.matcher(text);
    for (int at = 0; at < text.length(); at = Math.max(done, at + 1)) {
      boolean starts =
          STARTS.indexOf(text.charAt(at)) >= 0 && sign.region(at, text.length()).lookingAt();
      List<Code> found = starts ? codesAt(sign, text) : List.of();
      if (!found.isEmpty()) {
        pieces.add(code(Kind.WORDS, text.substring(done, sign.start())));
        pieces.addAll(found);
        done = sign.start() + found.stream().mapToInt(each -> each.text().length()).sum();
      }
    }
    pieces.add(code(Kind.WORDS, text.substring(done)));
    pieces.removeIf(piece -> piece.text().isEmpty());
    return paired(pieces);
  }

  /** The pieces of a translation, with the ids that its source gives the same codes. */
  public List<Code> in(String text, String source) {
    List<Code> unused = new ArrayList<>(in(source));
    int next = unused.size() + 1;
    Map<Integer, Integer> ids = new HashMap<>(Map.of(0, 0));
    List<Code> pieces = new ArrayList<>();
    for (Code piece : in(text)) {
      if (!ids.containsKey(piece.id())) {
        Optional<Code> same =
            unused.stream()
                .filter(
                    code -> code.kind() == piece.kind() && code.identity().equals(piece.identity()))
                .findFirst();
        same.ifPresent(unused::remove);
        ids.put(piece.id(), same.isPresent() ? same.get().id() : next++);
      }
      pieces.add(piece.as(piece.kind(), ids.getOrDefault(piece.id(), 0)));
    }
    return pieces;
  }

  private List<Code> codesAt(Matcher sign, String text) {
    String typed = sign.group();
    if (sign.group("value") != null) {
      return placeholder(typed);
    }
    if (typed.equals("<")) {
      return Stream.ofNullable(tagAt(sign.start(), text)).toList();
    }
    boolean trusted = like.isHtml() || like.isMarkdown();
    if (sign.group("character") != null || sign.group("link") != null) {
      return trusted
          ? List.of(code(typed.startsWith("&") ? Kind.CHARACTER : Kind.DISPENSABLE, typed))
          : List.of();
    }
    return (typed.equals("|") ? hasParts : like.isMarkdown())
        ? List.of(code(Kind.LONE, typed))
        : List.of();
  }

  /** The default of <code>${name|guest}</code> is words between two codes. */
  private List<Code> placeholder(String typed) {
    Matcher withDefault = WITH_DEFAULT.matcher(typed);
    // Struts 2 would take a bundle's default for OGNL.
    if (withDefault.matches() && (!like.isInBundle() || withDefault.group(2).matches(HARMLESS))) {
      return List.of(
          new Code(Kind.LONE, withDefault.group(1), withDefault.group(1).replace(" ", ""), 0),
          code(Kind.WORDS, withDefault.group(2)),
          code(Kind.LONE, "}"));
    }
    Matcher styled = WITH_STYLE.matcher(typed);
    String kept = styled.matches() ? styled.group(1) + styled.group(2) : typed;
    // MessageFormat does not read { 0 } as {0}.
    return List.of(new Code(Kind.VALUE, typed, kept.replaceAll("(?<=,)\\s++", ""), 0));
  }

  private @Nullable Code tagAt(int start, String text) {
    Matcher param = PARAM.matcher(text).region(start, text.length());
    if (param.lookingAt()) {
      String name = param.group(2);
      if (!like.isHtml() && !MarkupTag.isKnown(name) && !isParam.test(name)) {
        return null;
      }
      if (!like.isHtml() || !MarkupTag.isKnown(name)) {
        return new Code(Kind.LONE, param.group(), "<" + param.group(1) + name + ">", 0);
      }
    }
    MarkupTag tag = MarkupTag.at(start, text);
    // In a text that is escaped, <nothing chosen> and a<b are words.
    return tag == null || !(like.isHtml() || tag.isSurelyMarkup())
        ? null
        : new Code(
            tag.text().equals("<") ? Kind.DISPENSABLE : Kind.LONE, tag.text(), tag.identity(), 0);
  }

  private static Code code(Kind kind, String text) {
    return new Code(kind, text, text, 0);
  }

  /** Numbers the codes, and pairs the tags that nest. */
  private static List<Code> paired(List<Code> pieces) {
    List<Integer> open = new ArrayList<>();
    int next = 1;
    for (int i = 0; i < pieces.size(); i++) {
      Code piece = pieces.get(i);
      int depth = piece.isTag() ? open.size() - 1 : -1;
      while (depth >= 0 && !closes(piece, pieces.get(open.get(depth)))) {
        depth--;
      }
      if (depth >= 0) {
        Code opening = pieces.get(open.get(depth));
        pieces.set(open.get(depth), opening.as(Kind.OPENING, opening.id()));
        pieces.set(i, piece.as(Kind.CLOSING, opening.id()));
        open.subList(depth, open.size()).clear();
      } else if (piece.kind() != Kind.WORDS) {
        pieces.set(i, piece.as(piece.kind(), next++));
        if (piece.isTag() && !piece.text().endsWith("/>")) {
          open.add(i);
        }
      }
    }
    return pieces;
  }

  private static boolean closes(Code closing, Code opening) {
    String end = closing.identity();
    if (!end.startsWith("</")) {
      return end.equals("}") && opening.identity().startsWith("${");
    }
    String name = "<" + end.substring(2, Math.max(2, end.length() - 1));
    return opening.identity().startsWith(name + ">") || opening.identity().startsWith(name + " ");
  }
}
