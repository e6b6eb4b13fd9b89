package org.jspi18n.internal.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Element;
import org.jspi18n.Catalog;
import org.jspi18n.Dictionary;
import org.jspi18n.testing.Log;

/**
 * Prints random texts with hostile values and with harmless ones, and has an HTML parser compare
 * the pages. {@code -Dtexts=500000} makes it a long run.
 */
class RandomMarkupPropertyTest {
  private static final int TEXTS = Integer.getInteger("texts", 6000);

  private static final String[] HTML =
      String.join(
              "¦",
              "${v}¦${w}¦${v}¦${w}¦${v}¦${w}¦${@ref}¦{n, plural, other {${v}}}¦${gone|x}¦x¦ ¦>¦>¦\"¦'¦\">¦'>¦<¦</¦/¦=¦\\¦-¦:¦;",
              "<a ¦<a href=¦<a href=\"¦<a href='javascript:go(\"¦<a title=¦<a title=\"¦<a onclick=\"go('¦<img src=\"¦<img alt='",
              "<iframe srcdoc=\"¦<iframe src=\"¦&lt;a href=¦&lt;script>¦&lt;¦&quot¦data:text/html,¦data:image/png;base64,¦java¦script:",
              "&¦&#¦&#x¦&#10¦&colon¦%¦%2¦<!--¦-->¦--!>¦<!¦<?¦<![CDATA[¦]]>",
              "<svg>¦</svg>¦<math>¦<mtext>¦<foreignObject>¦<select>¦<table>¦<template>¦<noscript>¦</noscript>",
              "<style>¦</style>¦<script>¦<script>go('¦</script>¦</scr¦<textarea>¦</textarea>¦<title>¦</title>¦<xmp>¦<iframe>¦<b>¦</b>")
          .split("¦");

  private static final String[] MARKDOWN =
      String.join(
              "¦",
              "${v}¦${w}¦${@ref}¦${gone|javascript:pwn()}¦${gone|script:pwn()}¦${gone}¦{n, plural, other {${v}}}¦{n, plural, other {javascript:pwn()}}",
              "{n, plural, other {[y](<z pwn=1 w>)}}¦{n, plural, other {*a*}}¦[x](¦[x](¦![x](¦![¦[¦](¦)¦)¦ \"¦\")¦<¦>¦<b>¦</b>¦<http:",
              "java¦javascript¦script:¦:pwn()¦&¦&#¦x¦ ¦\n¦*¦`¦```¦\n[x]: ¦[x]¦\\")
          .split("¦");

  private static final String[] HOSTILE =
      String.join(
              "¦",
              "<pwn>¦ pwn=1 ¦\" pwn=\"¦' pwn='¦><pwn>¦</script><pwn>¦--><pwn>¦]]><pwn>¦pwn¦script¦ipt ¦/script ¦/style ¦--¦[CDATA[",
              "javascript:pwn()¦java¦script:pwn()¦data:text/html,pwn()¦106;avascript:pwn()¦#106;avascript:pwn()¦6;avascript:pwn()¦;pwn()",
              "');pwn();('¦\");pwn();(\"¦%27);pwn();(%27¦27;¦7;¦\\¦`¦&lt;pwn&gt;¦lt;pwn>¦\t¦\n")
          .split("¦");

  @Property(seed = "9", tries = 1)
  void noValueChangesWhatAnHtmlTextDoes(@ForAll Random random) {
    for (int i = 0; i < TEXTS; i++) {
      compare("html", join(random, HTML, 8), random);
    }
  }

  @Property(seed = "10", tries = 1)
  void neitherAValueNorTheTextMakesMarkdownRunAScript(@ForAll Random random) {
    for (int i = 0; i < TEXTS; i++) {
      String text = join(random, MARKDOWN, 8);
      assertThat(compare("markdown", text, random))
          .as(text)
          .noneMatch(effect -> effect.matches("(?s).*(@pwn|href runs).*"));
    }
  }

  private static String join(Random random, String[] pieces, int most) {
    return random
        .ints(1 + random.nextInt(most), 0, pieces.length)
        .mapToObj(i -> pieces[i])
        .collect(Collectors.joining());
  }

  private static List<String> compare(String markup, String text, Random random) {
    Dictionary dictionary =
        Dictionary.builder("d")
            .markup(markup)
            .put("en", "text", text)
            .put("en", "ref", "${w}")
            .build();
    Map<String, Object> hostile =
        Map.of("v", join(random, HOSTILE, 2), "w", join(random, HOSTILE, 2), "n", 2);
    try (Log unused = new Log()) {
      var english = Catalog.builder().build().register(dictionary).translator("en");
      String page = english.html("text", hostile);
      List<String> effects = effects(page);
      assertThat(effects)
          .as("%s with %s gives %s", text, hostile, page)
          .isEqualTo(effects(english.html("text", Map.of("v", "z", "w", "z", "n", 2))));
      return effects;
    }
  }

  /** The elements, their attributes, and the code of their scripts. */
  private static List<String> effects(String html) {
    List<String> effects = new ArrayList<>();
    // What follows on the page may close what the text left open.
    for (Element element : Jsoup.parse("<p>" + html + " \"'>").getAllElements()) {
      effects.add(element.parents().size() + element.tagName());
      if (element.tagName().equals("script")) {
        effects.add(punctuation(element.data() + element.ownText()));
      }
      for (Attribute attribute : element.attributes()) {
        String name = attribute.getKey();
        String value = attribute.getValue().replaceAll("[\\x00-\\x20]", "");
        effects.add("@" + name);
        if (name.equals("srcdoc")) {
          effects.addAll(effects(attribute.getValue()));
        } else if (name.startsWith("on")) {
          effects.add(punctuation(value));
        } else if (name.matches("href|src")
            && value.matches("(?is)(javascript:|data:text/html).*")
            && !element.tagName().equals("img")) {
          effects.add(
              name + " runs " + punctuation(value.replace("%27", "'").replace("%22", "\"")));
        }
      }
    }
    return effects;
  }

  private static String punctuation(String script) {
    return script.replaceAll("[^'\"`()<>=]", "");
  }
}
