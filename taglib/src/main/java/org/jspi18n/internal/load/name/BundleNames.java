package org.jspi18n.internal.load.name;

import org.jspi18n.internal.load.syntax.FileFormat;
import org.jspi18n.internal.locale.Cldr;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.locale.LanguageName;
import org.jspi18n.internal.locale.LanguageName.Certainty;
import org.jspi18n.internal.location.BundleLocation;
import org.jspi18n.internal.support.Lists;

/** Tells a bundle's translations from other bundles whose names start as its own does. */
public final class BundleNames {
  private BundleNames() {}

  public static FileName.Readings readingsOf(BundleLocation bundle, String fileName) {
    String ending = FileFormat.withoutExtension(fileName).substring(bundle.stem().length());
    if (ending.isEmpty()) {
      return new FileName.Readings(Lists.of(), FileName.plain("", bundle.id()));
    }
    LanguageName name = LanguageName.parse(ending.substring(1));
    Language language =
        name == null || name.language().equals(Language.WORLD) ? null : name.language();
    FileName reading =
        new FileName(
            bundle.id(), bundle.id(), language, true, bundle.id() + "*", ending.substring(1));
    Language tag = Language.parse(ending.substring(1));
    boolean sure =
        name != null
            && language != null
            && (name.certainty() != Certainty.POSSIBLE || (tag != null && Cldr.isKnown(tag)));
    return sure
        ? new FileName.Readings(Lists.of(), reading)
        : new FileName.Readings(Lists.of(reading), null);
  }
}
