package org.jspi18n.internal.format;

import com.ibm.icu.text.ListFormatter;
import com.ibm.icu.util.ULocale;
import java.util.List;
import java.util.function.IntFunction;
import org.jspi18n.internal.locale.Cldr;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.support.Lists;

/** Joins the items of a list. */
@FunctionalInterface
public interface Joints {
  /** For a language with no {@code joints}. */
  Joints COMMAS = of(Lists.of());

  String join(List<String> items, JointType type);

  /** A dictionary's own {@code [comma, and, or]}. An empty or absent joint is a comma. */
  static Joints of(List<String> joints) {
    IntFunction<String> joint =
        i -> i < joints.size() && !joints.get(i).isEmpty() ? joints.get(i) : ", ";
    return (items, type) -> {
      int last = items.size() - 1;
      if (last < 1 || type == JointType.NONE) {
        return String.join(joint.apply(0), items);
      }
      return String.join(joint.apply(0), items.subList(0, last))
          + joint.apply(type == JointType.AND ? 1 : 2)
          + items.get(last);
    };
  }

  /** CLDR's list patterns. */
  static Joints of(Language language) {
    ULocale locale = Cldr.locale(language);
    return (items, type) -> {
      ListFormatter.Type kind =
          type == JointType.OR ? ListFormatter.Type.OR : ListFormatter.Type.AND;
      ListFormatter formatter = ListFormatter.getInstance(locale, kind, ListFormatter.Width.WIDE);
      if (type != JointType.NONE) {
        return formatter.format(items);
      }
      // CLDR has no list without a last word, but its middle joint is the language's comma.
      String sample = formatter.format("1", "2", "3", "4");
      return String.join(sample.substring(sample.indexOf('2') + 1, sample.indexOf('3')), items);
    };
  }
}
