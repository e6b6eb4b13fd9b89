package org.jspi18n.internal.load;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.jspi18n.internal.load.syntax.FileFormat;
import org.jspi18n.internal.load.syntax.FileLog;
import org.jspi18n.internal.load.syntax.Tree;
import org.jspi18n.internal.load.syntax.TreeBuilder;

class PropertiesPropertyTest {
  @Provide
  Arbitrary<String> files() {
    return Arbitraries.of(
            "a", "b", "é", "=", ":", " ", "\t", "\f", "\n", "\r\n", "\r", "\\", "\\\n", "#", "!",
            "\\u00e9", "\\n", "t")
        .list()
        .ofMaxSize(20)
        .map(pieces -> "k" + String.join("", pieces) + "z\n");
  }

  @Property(seed = "6", tries = 20_000)
  void readsWhatTheJdkReads(@ForAll("files") String file) throws IOException {
    Properties expected = new Properties();
    expected.load(new StringReader(file));
    Map<Object, Object> read = new HashMap<>();
    for (Tree.Field field :
        ((Tree.Fields) FileFormat.PROPERTIES.read(file, new TreeBuilder(FileLog.SILENT)))
            .fields()) {
      read.put(field.key(), ((Tree.Scalar) field.value()).text());
    }
    assertThat(read).isEqualTo(new HashMap<>(expected));
  }
}
