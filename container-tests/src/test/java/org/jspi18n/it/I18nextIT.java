package org.jspi18n.it;

import static org.assertj.core.api.Assertions.assertThat;

import org.jspi18n.it.harness.OnEveryContainer;
import org.jspi18n.it.harness.WebApp;
import org.junit.jupiter.api.Test;

class I18nextIT extends OnEveryContainer {
  @Test
  void aPageAndItsScriptShareAFile() {
    WebApp app =
        container
            .newApp()
            .dictionary(
                "en/common.json",
                "{\"box_one\": \"<{{count}}> box\", \"box_other\": \"$t(box_one)es\"}")
            .deploy();
    assertThat(
            app.render(
                "<i18n:scope><i18n:label term='box' count='2'/> ${i18n.json('common:')}</i18n:scope>"))
        .isEqualTo(
            "&lt;2&gt; boxes {\"box_one\":\"\\u003c{{count}}\\u003e box\",\"box_other\":\"$t(box_one)es\"}");
    assertThat(app.log()).doesNotContain("is only a variable");
  }
}
