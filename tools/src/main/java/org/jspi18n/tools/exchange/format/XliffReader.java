package org.jspi18n.tools.exchange.format;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.tools.exchange.unit.Stamp;

/** Reads XLIFF 1 and 2 as programs save them, which is seldom by the schema. */
final class XliffReader {
  private static final int DEEPEST = 100;
  private static final Pattern UNFINISHED = Pattern.compile("new|initial|needs-.*");
  private static final Pattern FINISHED = Pattern.compile("translated|reviewed|signed-off|final");
  private static final Pattern ONLY_PROPOSED =
      Pattern.compile(".*-suggestion|fuzzy-match|leveraged-mt|rejected-.*");
  private static final Pattern CONFIRMED_IN_TRADOS = Pattern.compile("Translated|Approved.*");
  private static final Pattern CONFIRMED_IN_MEMOQ = Pattern.compile(".*Confirmed|Proofread");
  private static final Pattern LINE_BREAK = Pattern.compile("(?<![ \\t])[ \\t]*+\\R\\s*+");

  private final ReturnedFile file;
  private final List<Returned> entries = new ArrayList<>();
  private @Nullable Language language;
  private boolean keepsSpaces;

  XliffReader(ReturnedFile file) {
    this.file = file;
  }

  List<Returned> read() throws IOException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    factory.setProperty(XMLInputFactory.IS_COALESCING, true);
    factory.setProperty("jdk.xml.maxElementDepth", DEEPEST);
    try {
      read(factory.createXMLStreamReader(new StringReader(file.text().stripLeading())));
    } catch (XMLStreamException malformed) {
      throw file.unreadable(
          malformed.getLocation() == null ? 0 : malformed.getLocation().getLineNumber(),
          "it is not well-formed XML: "
              + String.valueOf(malformed.getMessage()).replaceFirst("(?s).*Message: ", ""));
    }
    return entries;
  }

  private void read(XMLStreamReader parser) throws XMLStreamException, IOException {
    boolean first = true;
    while (parser.hasNext()) {
      parser.next();
      if (!parser.isStartElement()) {
        continue;
      }
      MixedElement element = MixedElement.startedBy(parser);
      int line = parser.getLocation().getLineNumber();
      if (first && !element.name().equals("xliff")) {
        throw file.unreadable(
            line, "it is not XLIFF, since it starts with <" + element.name() + ">");
      }
      first = false;
      if (List.of("xliff", "file").contains(element.name())) {
        String tag = element.attribute("trgLang") + element.attribute("target-language");
        language = tag.isEmpty() ? language : Language.parse(tag);
        keepsSpaces |= element.attribute("space").equals("preserve");
      } else if (List.of("trans-unit", "unit").contains(element.name())
          && !element.attribute("translate").equals("no")) {
        add(element.finish(parser), line);
      }
    }
  }

  private void add(MixedElement unit, int line) {
    boolean second = unit.name().equals("unit");
    List<MixedElement> segments =
        second
            ? unit.content().stream()
                .filter(each -> each.name().matches("segment|ignorable"))
                .toList()
            : List.of(unit);
    InlineCodes codes = new InlineCodes(unit);
    StringBuilder source = new StringBuilder();
    List<Map.Entry<Integer, String>> targets = new ArrayList<>();
    boolean finished = true;
    boolean started = false;
    for (MixedElement segment : segments) {
      MixedElement target = segment.child("target");
      String from = codes.spell(segment.child("source"));
      String to = codes.spell(target);
      source.append(from);
      if (segment.name().equals("ignorable")) {
        to = target == null ? from : to;
      } else {
        finished &=
            target != null && (from.isBlank() || !to.isBlank()) && isFinished(segment, target);
        started |= !to.isBlank();
      }
      targets.add(
          Map.entry(
              NumberUtils.toInt(
                  target == null ? "" : target.attribute("order"), targets.size() + 1),
              to));
    }
    String translation =
        targets.stream()
            .sorted(Map.Entry.comparingByKey())
            .map(Map.Entry::getValue)
            .collect(Collectors.joining());
    String name = unit.attribute(second ? "name" : "resname");
    MixedElement target = unit.child("target");
    entries.add(
        new Returned(
            name.isEmpty() ? unit.attribute("id") : name,
            unindented(source.toString(), source.toString(), unit),
            started ? unindented(translation, source.toString(), unit) : "",
            finished,
            language != null || target == null
                ? language
                : Language.parse(target.attribute("lang")),
            unit.descendants("")
                .map(node -> Stamp.in(node.text()))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null),
            file.placeOf(line),
            ""));
  }

  /** Without the line breaks that a program has added to lay out the file. */
  private String unindented(String text, String source, MixedElement unit) {
    if (text.indexOf('\n') < 0) {
      return text;
    }
    boolean kept =
        keepsSpaces
            || Stream.concat(Stream.of(unit), unit.descendants())
                .anyMatch(each -> each.attribute("space").equals("preserve"));
    boolean laidOut =
        segmentsOf(unit.child("target")).findAny().isPresent() ? !source.contains("\n") : !kept;
    if (!laidOut || (source.strip().contains("\n") && !source.startsWith("\n"))) {
      return text;
    }
    return LINE_BREAK
        .matcher(text)
        .replaceAll(gap -> gap.start() == 0 || gap.end() == text.length() ? "" : " ");
  }

  private static Stream<MixedElement> segmentsOf(@Nullable MixedElement text) {
    return text == null
        ? Stream.empty()
        : text.descendants("mrk").filter(mark -> mark.attribute("mtype").equals("seg"));
  }

  private static boolean isFinished(MixedElement unit, MixedElement target) {
    Set<String> filled =
        segmentsOf(target)
            .filter(
                mark ->
                    !mark.content().stream()
                        .allMatch(node -> node.name().isEmpty() && node.text().isBlank()))
            .map(mark -> mark.attribute("mid"))
            .collect(Collectors.toSet());
    if (segmentsOf(target).findAny().isPresent()
        && segmentsOf(unit.child("seg-source"))
            .anyMatch(
                mark -> !mark.allText().isBlank() && !filled.contains(mark.attribute("mid")))) {
      return false;
    }
    // These two keep a state of their own, and leave the standard one as it was sent.
    List<MixedElement> trados = unit.descendants("seg").toList();
    if (!trados.isEmpty()) {
      return trados.stream()
          .map(segment -> segment.attribute("conf"))
          .allMatch(CONFIRMED_IN_TRADOS.asMatchPredicate());
    }
    if (!unit.attribute("status").isEmpty()) {
      return CONFIRMED_IN_MEMOQ.matcher(unit.attribute("status")).matches();
    }
    String state = target.attribute("state") + unit.attribute("state");
    return FINISHED.matcher(state).matches()
        || unit.attribute("approved").equals("yes")
        || !(UNFINISHED.matcher(state).matches()
            || ONLY_PROPOSED.matcher(target.attribute("state-qualifier")).matches());
  }
}
