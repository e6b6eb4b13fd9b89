package org.jspi18n.tools;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files that pages share with scripts. */
class CheckI18nextTest extends CheckCommandTest {
  @BeforeEach
  void writeARightApplication() {
    dictionary(
        "en/common.json",
        """
        {"box_zero": "No box", "box_one": "{{count}} box", "box_other": "{{count}} boxes",
         "old": "A key", "old_plural": "{{count}} $t(old, {\\"count\\": 1})s",
         "place_ordinal_one": "{{count}}st", "place_ordinal_two": "{{count}}nd", "place_ordinal_few": "{{count}}rd", "place_ordinal_other": "{{count}}th",
         "friend": "Friend", "friend_male": "He", "pet_cat": "Cat", "pet_dog": "Dog",
         "cart": "$t(box, {\\"count\\": {{n}} }) for $t(pet, {\\"context\\": \\"cat\\"})",
         "state": "$t(status.{{key}})", "status": {"new": "New"}, "menu": {"shut": "Shut {{what}}"}}""");
    dictionary(
        "ja/common.json",
        """
        {"box_other": "{{count}}箱", "old": "鍵{{count}}", "place_ordinal_other": "{{count}}番", "friend": "友", "pet": "ペット",
         "cart": "{{n}}箱", "state": "$t(common:status.{{key}})", "status": {"new": "新"}, "menu": {"shut": "{{what}}"}}""");
    write(
        "index.jsp",
        HEAD
            + """
        <x:label term="box" count="2"/><x:label term="common:box" val="${n}"/>${i18n.t('old', {'count': n})}
        <x:label term="place" count="${n}" ordinal="true"/><x:label term="friend" context="${g}"/><x:label term="pet" context="${p}"/>
        <x:label term="cart" n="2"/><x:label term="state" key="new"/><script>menu = ${i18n.json('menu')}</script>""");
  }

  @Test
  void aRightApplicationHasNoFindings() {
    assertThat(findings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      value = {
        "{'box_one': '{{count}}', 'box_other': '{{count}}'}¦\"box\" in ru lacks the plural form few, many",
        "{'box_one': '{{cuont}}'}¦\"box\" in ru uses the variable cuont",
        "{'friend': '$t(gone)'}¦\"friend\" in ru has a reference to \"gone\", which no dictionary has",
        "{'friend': '$t(friend)'}¦\"friend\" in ru is in a cycle"
      })
  void findsAFaultInATranslation(String json, String finding) {
    dictionary("ru/common.json", json.replace('\'', '"'));
    assertThat(findings()).anySatisfy(line -> assertThat(line).contains(finding));
  }

  @Test
  void aPluralNeedsItsCount() {
    write("index.jsp", HEAD + "<x:label term='box'/>");
    assertThat(findingsInPage())
        .containsExactly(
            "index.jsp:1: error: the term \"box\" has only plural forms, and the page passes no count");
  }
}
