package org.assur.workbench.window;

import java.util.Locale;
import java.util.stream.Stream;
import org.assur.base.Language;
import org.assur.workbench.Session;
import org.assur.workbench.Settings;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.e4.core.services.nls.ILocaleChangeService;
import org.eclipse.e4.core.services.translation.TranslationService;

/** The language of the window: the system's, unless the user has chosen one. */
public final class Languages {
  private static final String KEY = "language";
  private static final Language SYSTEM = Language.current();

  private Languages() {}

  /** The chosen language's code; empty to follow the system. */
  static String chosen() {
    return Settings.get(KEY, "");
  }

  static void restore(IEclipseContext application) {
    Language language =
        Stream.of(Language.values())
            .filter(l -> l.code().equals(chosen()))
            .findAny()
            .orElse(SYSTEM);
    Language.use(language);
    Locale.setDefault(Locale.Category.DISPLAY, language.locale());
    Locale.setDefault(language.locale());
    application.set(TranslationService.LOCALE, language.locale());
  }

  /** Switches the whole window at once. */
  static void choose(String code, IEclipseContext application) {
    Settings.put(KEY, code);
    restore(application);
    application
        .get(ILocaleChangeService.class)
        .changeApplicationLocale(Language.current().locale());
    application.get(Session.class).fireAll();
  }
}
