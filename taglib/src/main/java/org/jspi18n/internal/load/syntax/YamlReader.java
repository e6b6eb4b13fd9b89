package org.jspi18n.internal.load.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.support.Lists;
import org.jspi18n.internal.support.Sets;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.CollectionEndEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.MappingStartEvent;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.reader.StreamReader;

/**
 * Reads YAML from SnakeYAML's events, which keep every scalar as typed and construct no object.
 * Jackson's YAML module sits on the same events, but does not resolve aliases.
 */
final class YamlReader {
  private static final Set<String> NULLS = Sets.of("", "~", "null", "Null", "NULL");
  private static final String MERGE_KEY = "<<";
  private static final String NEEDS_QUOTES =
      "a text that starts with { or ! needs quotes around it";

  /** A key, a colon and a space that YAML does not take for one. */
  private static final Pattern NO_BREAK_SPACE =
      Pattern.compile(" *+[^\\s:#]++:[\\u00a0\\u202f\\u3000]");

  private static final String NEEDS_SPACE =
      "a no-break space follows the colon, where YAML needs an ordinary space";

  private final String source;
  private final YamlInput input;
  private final TreeBuilder tree;
  private final Map<String, TreeBuilder.Built> anchors = new HashMap<>();
  private final Deque<CollectionStartEvent> open = new ArrayDeque<>();
  private boolean complete;
  private int previousLine = -1;

  private YamlReader(String source, TreeBuilder tree) {
    this.source = source;
    this.input = YamlInput.of(source);
    this.tree = tree;
  }

  static void read(String text, TreeBuilder tree) {
    new YamlReader(text, tree).parse();
  }

  private Parser parser() {
    try {
      LoaderOptions options = new LoaderOptions();
      options.setCodePointLimit(Limits.MAX_BYTES + 1);
      return new ParserImpl(input, options);
    } catch (NoSuchMethodError before132) {
      // It has no limit of its own to raise, and a constructor that later versions lack.
      try {
        return ParserImpl.class.getConstructor(StreamReader.class).newInstance(input);
      } catch (ReflectiveOperationException unknown) {
        throw new IllegalStateException("This version of SnakeYAML cannot be used", unknown);
      }
    }
  }

  private void parse() {
    try {
      for (Parser parser = parser(); parser.peekEvent() != null; ) {
        Event event = parser.getEvent();
        at(event.getStartMark());
        if (tree.records()) {
          span(event);
        }
        accept(event);
      }
    } catch (MarkedYAMLException malformed) {
      refuseNoBreakSpaceUpTo(malformed.getProblemMark());
      at(malformed.getProblemMark());
      String context = malformed.getContext() == null ? "" : malformed.getContext() + ": ";
      throw tree.error(context + malformed.getProblem());
    } catch (ReaderException control) {
      int index = source.indexOf(control.getCodePoint());
      int line = source.substring(0, index + 1).split("\r\n?|\n", -1).length;
      String cause =
          String.format(
              Locale.ROOT, "YAML does not allow the character U+%04X", control.getCodePoint());
      throw new UnreadableFileException(line, index - source.lastIndexOf('\n', index), cause);
    } catch (YAMLException malformed) {
      throw tree.error(String.valueOf(malformed.getMessage()));
    }
  }

  /** The parser stumbles on such a line, or on the next that has a key. */
  private void refuseNoBreakSpaceUpTo(@Nullable Mark problem) {
    String[] lines = source.split("\r\n?|\n", -1);
    int last = problem == null ? -1 : Math.min(problem.getLine(), lines.length - 1);
    for (int line = Math.max(0, previousLine); line <= last; line++) {
      Matcher key = NO_BREAK_SPACE.matcher(lines[line]);
      if (key.lookingAt()) {
        throw new UnreadableFileException(line + 1, key.end(), NEEDS_SPACE);
      }
    }
  }

  private void at(@Nullable Mark mark) {
    if (mark != null) {
      tree.at(mark.getLine() + 1, mark.getColumn() + 1);
    }
  }

  private void span(Event event) {
    int start = input.offsetAt(event.getStartMark().getIndex());
    int end = input.offsetAt(event.getEndMark().getIndex());
    // A text that starts with | or > takes the empty lines after it along.
    while (end > start && " \t\r\n".indexOf(source.charAt(end - 1)) >= 0) {
      end--;
    }
    tree.span(start, end);
  }

  private void accept(Event event) {
    if (event instanceof ScalarEvent scalar) {
      scalar(scalar);
    } else if (event instanceof AliasEvent alias) {
      alias(alias.getAnchor());
    } else if (event instanceof CollectionStartEvent start) {
      refuseSecondDocument();
      if (tree.expectsKey()) {
        throw tree.error(NEEDS_QUOTES);
      }
      open.push(start);
      tree.start(start instanceof MappingStartEvent);
    } else if (event instanceof CollectionEndEvent) {
      remember(open.pop(), tree.end(YamlReader::withMerged));
      complete = open.isEmpty();
    }
  }

  private void scalar(ScalarEvent scalar) {
    String text =
        input.restore(
            scalar.getValue(), scalar.getScalarStyle() == DumperOptions.ScalarStyle.DOUBLE_QUOTED);
    checkSpelling(scalar);
    if (tree.expectsKey()) {
      tree.key(text);
      remember(scalar, new TreeBuilder.Built(new Tree.Scalar(text, 0), 1, 0, 0));
    } else if (!scalar.isPlain() || scalar.getTag() != null || !NULLS.contains(text)) {
      refuseSecondDocument();
      remember(scalar, tree.scalar(text));
    } else if (text.isEmpty() && !open.isEmpty() && open.peek().isFlow()) {
      // "greeting: {name}" is an object to YAML, and its text would be lost.
      throw tree.error("a key has no value; " + NEEDS_QUOTES);
    } else if (!complete) {
      remember(scalar, tree.leaf(Tree.NOTHING));
    }
  }

  /** Finds what is valid YAML, but hardly what its writer meant. */
  private void checkSpelling(ScalarEvent scalar) {
    String tag = String.valueOf(scalar.getTag());
    if (tag.startsWith("!") && tag.length() > 1) {
      throw tree.error(NEEDS_QUOTES);
    }
    if (tag.equals("!") && scalar.isPlain()) {
      tree.guess("YAML drops a lone ! before a text; to print it, put quotes around both");
    }
    boolean startsLine = scalar.getStartMark().getLine() != previousLine;
    if (scalar.isPlain() && startsLine && NO_BREAK_SPACE.matcher(scalar.getValue()).lookingAt()) {
      if (open.isEmpty()) {
        throw tree.error(NEEDS_SPACE);
      }
      tree.guess(NEEDS_SPACE + "; the line is read as a text");
    }
    previousLine = scalar.getStartMark().getLine();
  }

  private void alias(String anchor) {
    TreeBuilder.Built value = anchors.get(anchor);
    if (value == null) {
      throw tree.error(
          "there is no anchor &" + anchor + " before this; a text that starts with * needs quotes");
    }
    if (!tree.expectsKey()) {
      refuseSecondDocument();
      tree.addWhole(value);
    } else if (value.tree() instanceof Tree.Scalar key) {
      tree.key(key.text());
    } else {
      throw tree.error("a key must be a text");
    }
  }

  private void refuseSecondDocument() {
    if (complete) {
      throw tree.error("a file holds one YAML document, and this is a second");
    }
  }

  private void remember(NodeEvent event, TreeBuilder.Built value) {
    if (event.getAnchor() != null) {
      anchors.put(event.getAnchor(), value);
    }
  }

  /** Replaces each {@code <<} by the fields that it names and the object does not have itself. */
  private static List<Tree.Field> withMerged(List<Tree.Field> fields) {
    if (fields.stream().noneMatch(field -> field.key().equals(MERGE_KEY))) {
      return fields;
    }
    Set<String> taken =
        fields.stream().map(Tree.Field::key).collect(Collectors.toCollection(HashSet::new));
    List<Tree.Field> merged = new ArrayList<>();
    for (Tree.Field field : fields) {
      if (!field.key().equals(MERGE_KEY) || field.value() instanceof Tree.Scalar) {
        merged.add(field);
        continue;
      }
      for (Tree base :
          field.value() instanceof Tree.Items list ? list.items() : Lists.of(field.value())) {
        if (!(base instanceof Tree.Fields object)) {
          throw new UnreadableFileException(field, "<< takes an object or a list of objects");
        }
        object.fields().stream().filter(each -> taken.add(each.key())).forEach(merged::add);
      }
    }
    return merged;
  }
}
