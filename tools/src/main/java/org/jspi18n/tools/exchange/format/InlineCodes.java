package org.jspi18n.tools.exchange.format;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jspi18n.tools.exchange.unit.Codes;

/** Spells the content of one XLIFF unit's source or target, with each code as it is typed. */
final class InlineCodes {
  /** What XLIFF 2 keeps apart from the text. */
  private final Map<String, String> data = new HashMap<>();

  /** What the source has for each id, since a target may give only that. */
  private final Map<String, String> known = new HashMap<>();

  InlineCodes(MixedElement unit) {
    unit.descendants("data").forEach(each -> data.put(each.attribute("id"), each.allText()));
  }

  /** Sources come first. */
  String spell(@Nullable MixedElement parent) {
    StringBuilder text = new StringBuilder();
    for (MixedElement node : parent == null ? List.<MixedElement>of() : parent.content()) {
      text.append(
          switch (node.name()) {
            case "" -> node.text();
            case "ph", "x", "bpt", "bx", "sc", "it" ->
                code(node, "", node.attribute("pos").equals("close"));
            case "ept", "ex", "ec" -> code(node, "", true);
            case "g", "pc" -> code(node, "Start", false) + spell(node) + code(node, "End", true);
            case "cp" -> "\ufffd";
            // Trados keeps what a reviewer has struck out.
            default -> node.attribute("mtype").equals("x-sdl-deleted") ? "" : spell(node);
          });
    }
    return text.toString();
  }

  /** The half is that of an element around words, whose content is no code. */
  private String code(MixedElement code, String half, boolean closing) {
    String id = code.attribute(code.attribute("startRef").isEmpty() ? "id" : "startRef");
    String reference = Codes.referenceTo(id, closing);
    String content = half.isEmpty() ? code.allText() : "";
    String typed =
        Stream.of(
                // memoQ wraps a code in a tag of its own.
                content.startsWith("<mq:") || content.startsWith("</mq:") ? "" : content,
                data.getOrDefault(code.attribute("dataRef" + half), ""),
                known.getOrDefault(reference, ""),
                code.attribute("equiv" + half),
                half.isEmpty() ? code.attribute("equiv-text") : "")
            .filter(each -> !each.isEmpty())
            .findFirst()
            .orElse(reference);
    known.putIfAbsent(reference, typed);
    return typed;
  }
}
